class Main {
    static void run(int n) {
        String label = n;
        char initial = "A";
    }
}
