class Animal {}

class Dog extends Animal {
    void bark() {}
}

class Main {
    static void run() {
        Animal pet = new Dog();
        pet.bark();
        Dog dog = pet;
    }
}
