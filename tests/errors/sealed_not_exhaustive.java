class Main {
    sealed interface Shape {}

    record Circle() implements Shape {}

    record Square() implements Shape {}

    static void draw(Shape shape) {
        switch (shape) {
            case Circle c -> System.out.println("round");
        }
    }
}
