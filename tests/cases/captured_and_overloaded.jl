// A captured local has no stored variants. A lambda may reuse what it does not name, unless that is unassigned.
// A null argument is cast where it tells two constructors apart, and a private constructor is not offered.
import java.util.List;
import java.util.Map;

class Box {
    public static final Box ONE = new Box(1L, 'x', 1);
    static final Box HIDDEN = ONE;
    int size;

    Box(String name, List<String> items) {}
    Box(String name, Map<String, String> items) {}
    Box(long id, char mark, Integer size) { this.size = size; }
    private Box() {}
}

class Shelf {
    Object last = Box.ONE;
    Object label = "no box";
    int total;

    void add(Box box, Box spare) {
        Box unassigned;
        Runnable count = () -> total += box.size; // null: box
        count.run();
    }
}

class Main {
    public static void main(String[] args) {
        Shelf shelf = new Shelf();
        shelf.add(null, new Box(2L, 'y', 2));
        assert shelf.total == 1;
    }
}

// expect exactly
// expect invalid box: S1a spare
// expect valid   box: S1a last
// expect valid   box: S1a Box.ONE
// expect invalid box: S2a new Box("", (List) null)
// expect invalid box: S2a new Box("", (Map) null)
// expect invalid box: S2a new Box(0L, ' ', 0)
// expect invalid box: S3
// expect invalid box: S4a
