abstract class Shape {
    abstract double area();
}

class Square extends Shape {
    double area() {
        return super.area();
    }
}
