class Main {
    static void run(String text) {
        text.length() = 3;
        5 ++;
    }
}
