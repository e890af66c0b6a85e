class Dog {
    Dog(String name) {}
}

class Main {
    static void run() {
        new Dog();
    }
}
