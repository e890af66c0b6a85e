class Main {
    static void load() throws java.io.IOException {}

    static void run() {
        load();
        throw new Exception("failed");
    }
}
