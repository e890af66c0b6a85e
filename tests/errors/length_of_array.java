class Main {
    static void run() {
        int[] numbers = {1, 2};
        System.out.println(numbers.length());
        System.out.println(numbers.size());
    }
}
