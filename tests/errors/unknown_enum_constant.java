class Main {
    enum Light { RED, GREEN }

    static void show(Light light) {
        switch (light) {
            case GREN -> System.out.println("go");
            default -> {
            }
        }
    }
}
