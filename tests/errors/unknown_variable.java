class Main {
    static void run() {
        int count = 0;
        System.out.println(cuont);
    }
}
