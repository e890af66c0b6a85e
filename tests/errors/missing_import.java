class Main {
    static void run() {
        ArrayList<String> names = new ArrayList<>();
    }
}
