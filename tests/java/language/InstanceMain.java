// An instance `main` without parameters, and a module import (Java 25).
import module java.base;

class InstanceMain {
    private final Deque<String> steps = new ArrayDeque<>();

    InstanceMain() {
        steps.add("constructed");
    }

    void main() {
        steps.add("main");
        IO.println(Stream.of(steps).map(Object::toString).findFirst().get());
    }
}

// expected output:
// [constructed, main]
