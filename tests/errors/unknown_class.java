class Main {
    static void run() {
        Strng name = "Ada";
    }
}
