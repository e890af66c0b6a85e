class Main {
    static void run(int n) {
        try {
            System.out.println(1 / n);
        } catch (ArithmeticException | RuntimeException e) {}
    }
}
