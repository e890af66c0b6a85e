// fix: --strategies S2b,S3
// Final and blank variables, `var`, several variables in one declaration, and field initialisers.
class Box {
    int size;

    Box grow() {
        size++;
        return this;
    }
}

class Shelf {
    static Box spare;

    static Box none() { return null; }

    static int finalLocal() {
        final Box box = none();
        box.grow();
        return box == null ? -1 : 1;
    }

    static int finalParameter(final Box box) {
        box.grow();
        return box == null ? -1 : 1;
    }

    static double blank(Box box) {
        double half;
        half = box.size / 2.0 + 1;
        return half;
    }

    static int captured(Box box) {
        final int size;
        size = box.size + 1;
        java.util.function.IntSupplier later = () -> size;
        return later.getAsInt();
    }

    static long inferred() {
        var size = none().size + 1L;
        return size;
    }

    static int several() {
        int one = 1, size = none().size + one, unset;
        return one + size;
    }

    static int[] array(Box box) {
        int sizes[] = {1, box.size};
        return sizes;
    }
}

class Crate {
    private final Box inner = null;

    boolean fill() {
        inner.grow();
        return inner != null;
    }
}

class Label {
    final int width = Shelf.spare.size + 1;
}

class Tag {
    static final String TEXT = "size " + Shelf.none().size;
}

class Stamp {
    final int size;

    Stamp(Box box) {
        this.size = box.size + 1;
    }
}

class Main {
    static void finalLocal() { assert Shelf.finalLocal() == 1; }
    static void finalParameter() { assert Shelf.finalParameter(null) == 1; }
    static void finalField() { assert new Crate().fill(); }
    static void blank() { assert Shelf.blank(null) == 0; }
    static void captured() { assert Shelf.captured(null) == 0; }
    static void inferred() { assert Shelf.inferred() == 0; }
    static void several() { assert Shelf.several() == 1; }
    static void array() { assert Shelf.array(null) == null; }
    static void field() { assert new Label().width < 2; }
    static void staticField() { assert Tag.TEXT == null; }
    static void blankField() { assert new Stamp(null).size == 0; }
}
