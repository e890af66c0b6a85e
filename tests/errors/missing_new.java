class Dog {}

class Main {
    static void run() {
        Dog rex = Dog();
    }
}
