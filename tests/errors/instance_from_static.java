class Main {
    int count;

    void greet() {}

    public static void main(String[] args) {
        count++;
        greet();
        System.out.println(this);
    }
}
