class Main {
    static void run() {
        Object task = () -> {};
        var twice = x -> x * 2;
    }
}
