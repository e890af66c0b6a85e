// fix: --strategies S2b,S3
// What has an effect is evaluated once, and in its order. Several decisions meet in one statement.
import java.util.Iterator;
import java.util.List;

class Cell {
    Cell next;
    int value;

    void put(int value) { this.value = value; }
}

class Tape {
    final Cell[] cells = new Cell[2];
    final StringBuilder log = new StringBuilder();
    int head;
    Cell current;

    Cell fetch() {
        log.append("f");
        return null;
    }

    int note() {
        log.append("n");
        return 1;
    }

    boolean reload() {
        log.append("r");
        current = null;
        return true;
    }

    void advance() {
        cells[head++].put(1);
    }

    void ordered() {
        head = note() + fetch().value;
    }

    void drain(Iterator<Integer> numbers) {
        while (numbers.hasNext()) {
            current.put(numbers.next());
        }
    }

    void unnamedEffect(Cell cell) {
        cell.put(note());
    }

    void reloaded() {
        head = reload() ? current.value + 1 : -1;
    }

    void both(Cell left, Cell right) {
        head = left.value + right.value + 1;
    }

    void twice(Cell cell) {
        cell.put(1);
        cell.put(2);
        head = 7;
    }
}

class Main {
    static void advance() { Tape t = new Tape(); t.advance(); assert t.head == 1; }
    static void ordered() { Tape t = new Tape(); t.ordered(); assert t.log.toString().equals("nf"); }
    static void drain() { Tape t = new Tape(); t.drain(List.of(1, 2).iterator()); assert t.current == null; }
    static void unnamedEffect() { Tape t = new Tape(); t.unnamedEffect(null); assert t.log.length() == 1; }

    static void reloaded() {
        Tape t = new Tape();
        t.current = new Cell();
        t.reloaded();
        assert t.log.length() == 1 && t.head == 0;
    }

    static void both() { Tape t = new Tape(); t.both(null, null); assert t.head < 2; }
    static void twice() { Tape t = new Tape(); t.twice(null); assert t.head == 7; }
}
