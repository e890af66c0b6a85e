interface Walks {
    default void move() {}
}
interface Swims {
    default void move() {}
}

class Duck implements Walks, Swims {}
