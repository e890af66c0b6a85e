class Main {
    static final int LIMIT = 3;

    static void run() {
        final int size = 1;
        size++;
        LIMIT = 4;
    }
}
