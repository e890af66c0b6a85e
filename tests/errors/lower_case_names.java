class Main {
    static void run() {
        string name = "Ada";
        system.out.println("hi");
    }
}
