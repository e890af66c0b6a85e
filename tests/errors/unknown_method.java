class Main {
    static void run(String text) {
        System.out.println(text.lenght());
    }
}
