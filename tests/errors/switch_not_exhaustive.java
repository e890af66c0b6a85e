class Main {
    enum Light { RED, AMBER, GREEN }

    static int seconds(Light light) {
        return switch (light) {
            case RED -> 30;
            case GREEN -> 20;
        };
    }
}
