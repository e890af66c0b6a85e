class Main {
    enum Light { RED }

    static void run() {
        new Light();
    }
}
