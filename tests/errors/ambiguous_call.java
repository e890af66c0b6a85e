class Main {
    static void show(String s) {}

    static void show(Integer i) {}

    static void run() {
        show(null);
    }
}
