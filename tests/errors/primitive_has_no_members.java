class Main {
    static void run(int n) {
        System.out.println(n.toString());
    }
}
