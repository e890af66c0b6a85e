// Capture, `this`, and the shapes of lambda bodies.
import java.util.*;
import java.util.function.*;

public class Lambdas {
    int count;
    static IntUnaryOperator factorial = n -> n < 2 ? 1 : n * Lambdas.factorial.applyAsInt(n - 1);
    final Supplier<Lambdas> self = () -> this;
    final IntSupplier given;

    Lambdas(IntSupplier given) {
        this.given = given;
    }

    Lambdas(int n) {
        this(() -> n * 2);
    }

    public String toString() {
        return "L" + count;
    }

    Supplier<Supplier<String>> nested(String a) {
        return () -> {
            String b = a + count++;
            return () -> b + this + super.equals(this);
        };
    }

    interface Wide {
        double mix(byte b, char c, long l, float f, String s, int[] a);
    }
    interface Marker {}
    interface Rest {
        int count(String... all);
    }

    static Runnable constant() {
        return () -> {};
    }

    public static void main(String[] args) {
        Lambdas l = new Lambdas(21);
        System.out.println(factorial.applyAsInt(5) + " " + (l.self.get() == l) + " " + l.given.getAsInt() + " "
                + l.nested("a").get().get());
        Function<Integer, Function<Integer, IntUnaryOperator>> curried = a -> b -> c -> a * 100 + b * 10 + c;
        System.out.println(curried.apply(1).apply(2).applyAsInt(3));
        List<IntSupplier> all = new ArrayList<>();
        for (int v : new int[] {1, 2, 3}) {
            long wide = v * 10L;
            all.add(() -> (int) wide + v);
        }
        all.forEach(s -> System.out.print(s.getAsInt() + " "));
        byte b0 = 1;
        char c0 = 'a';
        float f0 = 0.5f;
        double d0 = 0.25;
        boolean z0 = true;
        Wide wide = (b, c, n, f, s, a) -> z0 ? b + c + n + f + s.length() + a[0] + b0 + c0 + f0 + d0 : 0;
        System.out.println(wide.mix((byte) 1, 'b', 3, 4, "five", new int[] {6}));
        Consumer<List<String>> discards = list -> list.add("x");
        Runnable increments = () -> l.count++, creates = () -> new Lambdas(0);
        increments.run();
        creates.run();
        discards.accept(new ArrayList<>());
        BinaryOperator<Integer> typed = (final Integer x, Integer y) -> x - y, inferred = (var x, var y) -> {
            x += y;
            return x;
        };
        LongSupplier widens = () -> 'a';
        Supplier<Byte> narrows = () -> 5;
        Supplier<String> throwing = () -> {
            throw new IllegalStateException("thrown");
        };
        System.out.println(l + " " + typed.apply(5, 3) + inferred.apply(5, 3) + widens.getAsLong() + narrows.get());
        try {
            throwing.get();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        Object both = (Runnable & Marker) () -> {};
        Rest rest = strings -> strings.length;
        System.out.println((both instanceof Marker) + " " + (both instanceof Runnable) + " "
                + (constant() instanceof Marker) + " " + rest.count("a", "b") + " " + (constant() == constant()));
        Comparator<? super String> wildcard = (x, y) -> y.length() - x.length();
        BiFunction<Object, Object, Integer> ignores = (_, _) -> 0;
        System.out.println(wildcard.compare("a", "bcd") + ignores.apply(1, 2));
    }
}

// expected output:
// 120 true 42 a0L1true
// 123
// 11 22 33 214.75
// L2 28975
// thrown
// true true false 2 true
// 2
