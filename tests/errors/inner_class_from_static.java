class Main {
    class Node {}

    static void run() {
        new Node();
    }
}
