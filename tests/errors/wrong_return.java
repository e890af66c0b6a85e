class Main {
    static void log() {
        return 1;
    }

    static int count() {
        return;
    }

    static int size() {
        return "big";
    }
}
