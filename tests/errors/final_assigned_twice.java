class Main {
    static void run() {
        final int size;
        size = 1;
        size = 2;
    }
}
