class Main {
    static void run(String text) {
        Object value = text;
        switch (value) {
            case CharSequence c -> System.out.println(c);
            case String s -> System.out.println(s);
            default -> {
            }
        }
    }
}
