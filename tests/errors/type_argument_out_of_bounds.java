class Main {
    static class Stats<T extends Number> {}

    static <T extends Comparable<T>> T max(T a, T b) {
        return a;
    }

    static void run() {
        Stats<String> stats = null;
        max(new Object(), new Object());
    }
}
