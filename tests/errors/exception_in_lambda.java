class Main {
    static void load() throws Exception {
        Runnable task = () -> load();
    }
}
