class Main {
    static void run(int n) {
        try {
            System.out.println(1 / n);
        } catch (Exception e) {
        } catch (ArithmeticException e) {}
    }
}
