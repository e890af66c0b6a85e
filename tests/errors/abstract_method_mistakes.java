class Shape {
    abstract double area();
    double perimeter();
}

abstract class Solid {
    abstract double volume() {
        return 0;
    }
}

interface Named {
    String name() {
        return "";
    }
}
