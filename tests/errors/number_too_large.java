class Main {
    static void run() {
        long population = 8000000000;
    }
}
