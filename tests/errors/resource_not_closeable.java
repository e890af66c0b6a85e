class Main {
    static void run(String text) {
        try (String line = text) {
        }
    }
}
