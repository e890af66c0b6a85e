// `++` unboxes its variable, so both the used and the stored variants apply.
class Counter {
    Integer count;

    void hit() {
        count++; // null: count
    }
}

class Main {
    public static void main(String[] args) {
        Counter counter = new Counter();
        counter.hit();
        assert counter.count == 1;
    }
}

// expect exactly
// expect valid   count: S2a 0
// expect invalid count: S2a 1
// expect invalid count: S2a -1
// expect valid   count: S2b 0
// expect invalid count: S2b 1
// expect invalid count: S2b -1
// expect invalid count: S3
// expect invalid count: S4a
