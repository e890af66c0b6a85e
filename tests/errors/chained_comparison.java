class Main {
    static boolean inRange(int n) {
        return 1 < n < 5;
    }
}
