record Point(int x, int y) {
    int z;

    void move() {
        x = 1;
    }
}
