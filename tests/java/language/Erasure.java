// Raw types, and where the casts that erasure needs are made.
import java.util.*;
import java.util.function.*;

@SuppressWarnings({"unchecked", "rawtypes"})
public class Erasure {
    static <T> T lie(Object o) {
        return (T) o;
    }

    static <T extends Number> T boundedLie(Object o) {
        return (T) o;
    }

    static <T> T[] array(int n) {
        return (T[]) new Object[n];
    }

    static class Cell<T> {
        T value;

        List<String> names() {
            return List.of("n");
        }
    }

    static void take(Object o) {}

    static void attempt(String what, Runnable action) {
        try {
            action.run();
            System.out.println(what + " passes");
        } catch (ClassCastException e) {
            System.out.println(what + " fails");
        }
    }

    public static void main(String[] args) {
        List<String> strings = new ArrayList<>();
        List raw = strings;
        raw.add(1);
        Cell<String> cell = new Cell<>();
        ((Cell) cell).value = 2;
        attempt("discarded", () -> strings.get(0));
        attempt("to Object", () -> { Object o = strings.get(0); });
        attempt("argument", () -> take(strings.get(0)));
        attempt("to String", () -> { String s = strings.get(0); });
        attempt("receiver", () -> strings.get(0).length());
        attempt("instanceof", () -> take(strings.get(0) instanceof Comparable));
        attempt("loop over Object", () -> {
            for (Object o : strings) {}
        });
        attempt("loop over String", () -> {
            for (String s : strings) {}
        });
        attempt("field", () -> cell.value.isEmpty());
        attempt("field to Object", () -> take(cell.value));
        attempt("lambda parameter", () -> strings.forEach(s -> {}));
        attempt("unboxing", () -> { int n = Erasure.<Integer>lie("s"); });
        attempt("bound", () -> boundedLie("s"));
        attempt("array", () -> { String[] a = array(1); });
        attempt("array as objects", () -> { Object[] a = array(1); });
        attempt("intersection", () -> take((Comparable<String> & Runnable) lie("s")));
        Cell rawCell = cell;
        for (Object name : rawCell.names()) {
            System.out.println(name);
        }
        List<Integer> back = raw;
        Comparator natural = Comparator.naturalOrder();
        Function rawFunction = o -> o.toString() + "!";
        Object largest = Collections.max(raw, natural);
        System.out.println(
                back.get(0) + 1 + " " + largest + rawFunction.apply(1) + (strings.getClass() == back.getClass()));
    }
}

// expected output:
// discarded passes
// to Object passes
// argument passes
// to String fails
// receiver fails
// instanceof passes
// loop over Object passes
// loop over String fails
// field fails
// field to Object passes
// lambda parameter fails
// unboxing fails
// bound fails
// array fails
// array as objects passes
// intersection fails
// n
// 2 11!true
