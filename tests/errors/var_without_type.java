class Main {
    static void run() {
        var nothing = null;
        var later;
    }
}
