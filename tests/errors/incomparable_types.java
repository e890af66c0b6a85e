class Main {
    static void run(int n, String text) {
        System.out.println(text == n);
        System.out.println(text == new StringBuilder());
        System.out.println(n == null);
    }
}
