class Main {
    static void run() {
        try {
            throw "failed";
        } catch (String e) {}
    }
}
