class Main {
    static void run() {
        Object thing = new Object();
        thing.clone();
    }
}
