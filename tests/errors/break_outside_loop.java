class Main {
    static void run(int n) {
        if (n > 0) {
            break;
        }
        for (;;) {
            continue outer;
        }
    }
}
