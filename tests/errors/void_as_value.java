class Main {
    static void log() {}

    static void run() {
        int result = log();
        System.out.println("got " + log());
    }
}
