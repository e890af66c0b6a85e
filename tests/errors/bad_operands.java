class Main {
    static void run(int n, String text) {
        boolean done = true;
        System.out.println(done + 1);
        System.out.println(text - 1);
        System.out.println(!n);
    }
}
