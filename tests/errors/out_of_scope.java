class Main {
    static void run() {
        for (int i = 0; i < 3; i++) {
            int square = i * i;
        }
        System.out.println(i + square);
    }
}
