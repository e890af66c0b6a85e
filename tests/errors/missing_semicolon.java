class Main {
    static void run() {
        int count = 1
        System.out.println(count);
    }
}
