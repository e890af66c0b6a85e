class Main {
    final String name;

    Main(boolean known) {
        if (known) {
            name = "Ada";
        }
    }
}
