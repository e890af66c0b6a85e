class Main {
    static void run(int n) {
        int half = n / 2.0;
        float ratio = 0.5;
        byte small = 200;
        long big = 1;
        int back = big;
    }
}
