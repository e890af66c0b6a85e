class Main {
    static void run(int n) {
        if (n > 0); {
            System.out.println("positive");
        } else {
            System.out.println("other");
        }
    }
}
