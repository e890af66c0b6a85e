interface Shape {
    double area();
    double perimeter();
}

class Square implements Shape {
    public double area() {
        return 1;
    }
}
