class Main {
    static void run() {
        try {
            System.out.println("safe");
        } catch (java.io.IOException e) {}
    }
}
