class Main {
    int size;
    long size;

    void grow(int by) {}

    int grow(int amount) {
        return 0;
    }
}
