class Main {
    static int square(int x) {
        return x * x;
    }

    static void run() {
        square("4");
    }
}
