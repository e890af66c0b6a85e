// Overriding across erasure, where javac would make bridge methods.
import java.util.*;
import java.util.function.*;

@SuppressWarnings({"unchecked", "rawtypes"})
public class Bridges {
    static abstract class Handler<T> {
        abstract String handle(T t);

        String handle(int n) {
            return "int";
        }

        T last() {
            return null;
        }
    }

    static class Numbers<N extends Number> extends Handler<N> {
        String handle(N n) {
            return "number " + n.intValue();
        }
    }

    static class Longs extends Numbers<Long> {
        String handle(Long n) {
            return "long " + super.handle(n);
        }

        String handle(String s) {
            return "overload";
        }

        Long last() {
            return 5L;
        }
    }

    static class Unaware {
        public String apply(String s) {
            return s + "!";
        }
    }

    static class Adopts extends Unaware implements UnaryOperator<String> {}

    static class Overrides extends Adopts {
        public String apply(String s) {
            return s + "?";
        }
    }

    static class Holder<T> {
        public T get() {
            return (T) "held";
        }

        public void accept(T t) {
            System.out.println("accepted " + t);
        }
    }

    interface Texts {
        String get();
        void accept(String s);
    }

    static class TextHolder extends Holder<String> implements Texts {}

    interface Sink<T> {
        String put(T t);
    }
    interface TextSink extends Sink<String> {
        default String put(String s) {
            return "default " + s;
        }
    }
    interface Redeclared extends Sink<Integer> {
        String put(Integer i);
    }

    static class Raw extends Handler {
        String handle(Object o) {
            return "raw";
        }
    }

    record Version(int n) implements Comparable<Version>, Supplier<Integer> {
        public int compareTo(Version o) {
            return n - o.n;
        }

        public Integer get() {
            return n;
        }
    }

    static class Arrayed implements Sink<int[]> {
        public String put(int[] a) {
            return "array " + a.length;
        }
    }

    static class Methods {
        <T extends Comparable<T>> String pick(T t) {
            return "base";
        }
    }

    static class Renamed extends Methods {
        <U extends Comparable<U>> String pick(U u) {
            return "renamed";
        }
    }

    static class Erased extends Methods {
        String pick(Comparable c) {
            return "erased";
        }
    }

    public static void main(String[] args) {
        Handler<Long> handler = new Longs();
        System.out.println(handler.handle(4L) + " " + handler.handle(4) + " " + (handler.last() + 1) + " "
                + ((Handler<String>) new Raw()).handle(""));
        try {
            ((Handler) handler).handle("text");
        } catch (ClassCastException e) {
            System.out.println("checked on entry");
        }
        Function<String, String> adopts = new Adopts(), overrides = new Overrides();
        System.out.println(adopts.andThen(overrides).apply("a"));
        Texts texts = new TextHolder();
        texts.accept(texts.get());
        Sink<String> sink = new TextSink() {};
        Sink<Integer> redeclared = (Redeclared) i -> "lambda " + (i + 1);
        Sink<int[]> arrayed = new Arrayed();
        System.out.println(sink.put("s") + " " + redeclared.put(1) + " " + arrayed.put(new int[2]));
        System.out.println(Collections.max(List.of(new Version(1), new Version(3))).get());
        try {
            ((Comparable) new Version(1)).compareTo("s");
        } catch (ClassCastException e) {
            System.out.println("not a version");
        }
        for (Methods m : List.of(new Methods(), new Renamed(), new Erased())) {
            System.out.println(m.pick("s"));
        }
    }
}

// expected output:
// long number 4 int 6 raw
// checked on entry
// a!?
// accepted held
// default s lambda 2 array 2
// 3
// not a version
// base
// renamed
// erased
