class Main {
    static int average(int[] values) {
        int sum;
        for (int value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    static String describe(int score) {
        if (score > 50) {
            return "pass";
        }
    }

    static void run() {
        double mean = avrage(new int[] {1, 2});
        int word = describe(1);
    }
}
