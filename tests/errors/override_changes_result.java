class Base {
    int size() {
        return 0;
    }
}

class Sub extends Base {
    long size() {
        return 0;
    }
}
