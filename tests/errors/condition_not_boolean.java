class Main {
    static void run(int n) {
        if (n = 1) {
            System.out.println("one");
        }
        while (n) {}
    }
}
