@FunctionalInterface
interface Shape {
    double area();
    double perimeter();
}
