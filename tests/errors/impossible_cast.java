class Main {
    static void run(String text) {
        int number = (int) text;
        Integer boxed = (Integer) "1";
        System.out.println(text instanceof Integer);
    }
}
