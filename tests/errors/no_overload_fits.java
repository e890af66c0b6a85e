class Main {
    static void show(int x) {}

    static void show(String x, int times) {}

    static void run() {
        show(1.5);
    }
}
