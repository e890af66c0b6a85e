class Main {
    static void run() {
        int[] numbers = {1, "two"};
        System.out.println(numbers[1.0]);
        int single = {1};
        numbers.length = 5;
    }
}
