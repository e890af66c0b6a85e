class Main {
    static void run(String text) {
        if (text < "m") {
            System.out.println("early");
        }
    }
}
