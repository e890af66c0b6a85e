class Main {
    static void run(int n) {
        switch (n) {
            case 1:
            case 2:
                break;
            case 1:
                break;
        }
    }
}
