class Stack<T> {
    static T shared;
    T[] items = new T[10];

    T make() {
        return new T();
    }

    boolean holds(Object o) {
        return o instanceof T;
    }
}
