class Main {
    static int size(int n) {
        return switch (n) {
            case 0 -> 1;
            default -> {
                return 2;
            }
        };
    }
}
