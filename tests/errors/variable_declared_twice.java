class Main {
    static void run(int n) {
        int total = 0;
        for (int total = 1; total < 3; total++) {}
        String n = "";
        System.out.println(n + 1);
    }
}
