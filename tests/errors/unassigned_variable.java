class Main {
    static void run(int n) {
        int total;
        if (n > 0) {
            total = n;
        }
        System.out.println(total);
    }
}
