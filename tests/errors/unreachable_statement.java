class Main {
    static int twice(int x) {
        return x * 2;
        System.out.println("done");
    }

    static void spin() {
        while (true) {}
        System.out.println("after");
    }
}
