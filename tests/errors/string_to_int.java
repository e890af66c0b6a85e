class Main {
    static void run(String text) {
        int age = "42";
        int parsed = text;
    }
}
