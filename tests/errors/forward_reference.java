class Main {
    int area = side * side;
    int side = 2;
}
