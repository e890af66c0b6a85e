class Main {
    static void run(int n) {
        int size = switch (n) {
            case 0 -> 1;
            default -> {
                System.out.println("many");
            }
        };
    }
}
