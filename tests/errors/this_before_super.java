class Base {
    Base(int size) {}
}

class Sub extends Base {
    int size = 3;

    Sub() {
        super(size);
    }
}
