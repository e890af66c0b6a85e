class Base {
    final void lock() {}

    static void make() {}

    void use() {}
}

class Sub extends Base {
    void lock() {}

    void make() {}

    static void use() {}
}
