class Main {
    static void run(String text) {
        Object value = text;
        if (value instanceof String s || s.isEmpty()) {}
    }
}
