class Animal {
    Animal(String name) {}
}

class Dog extends Animal {}

class Cat extends Animal {
    Cat() {}
}
