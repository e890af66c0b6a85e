@Deprecated
package a.b;

import java.util.*;
import static java.lang.Math.*;
import static java.lang.Math.PI;
import module java.base;
import module.sub.Thing;

@SuppressWarnings({"a", "b",}) @A(x = 1, y = @B, z = {@B(), @B({})}, c = int[].class)
public sealed abstract class Everything<@A T extends @A Object & Comparable<? super T>, U> extends a.@A Base<T>.Inner<U>
        implements @A I, J<int[]> permits Everything.One, Two {
    ;
    static final int A = 1, B[] = {1, 2,}, C[][] = {{}, {,}};
    Map<String, List<? extends @A Number[]>> map = new HashMap<>() {{ put("}", null); }};
    Runnable task = () -> { int brace = '{'; }, other = new Runnable() { public void run() { } };
    boolean[] flags = {a < b, c > d, e};
    String @A [] @B [] annotated;

    static { }
    { }

    <X> Everything(@A Everything<T, U> this, final X x, int @A ... rest) throws E, @A F { <X>this(x); }
    Everything(Outer Outer.this) { int early = 1; outer.<T>super(early); }
    Everything(int a[]) { super(); }
    int old()[] { int[] x; return null; }
    abstract <X extends Exception> @A X fail() throws X;
    synchronized native strictfp void nothing();

    non-sealed class One extends Everything<T, U> { }
    sealed interface Shape<T> extends I, J permits Circle { default void f() { } static void g() { } }
    record Circle<T>(@A double r, T... more) implements Shape<T> { Circle { } Circle() { this(1); } }
    enum Empty { }
    enum Lone { , ; }
    enum Colour implements I { @A RED(1) { void f() { } }, GREEN { }, BLUE,; Colour(int... x) { } void f() { } }
    @interface Tag { int[] value() default {1}; String name()[] default "x"; Class<?> type() default void.class; }

    void statements(Object o) throws Exception {
        ;
        final @A var v = 1;
        @A List<List<int[]>> nested = null, more[];
        a.b.C<D>.E<F>[] qualified;
        label: for (int i = 0, j[] = {}; i < n; i++, --k) continue label;
        for (i = 0, f(); ; ) break;
        for (;;) ;
        for (final Map.Entry<K, V> e : map.entrySet()) if (a) if (b) f(); else g();
        for (int row[] : rows) while (a) do f(); while (b);
        if (a) for (;;) if (b) f(); else g(); else h();
        assert a < b : c ? d : e;
        assert (a) : switch (b) { default -> 1; };
        synchronized (o) { throw new Error(); }
        try (var in = open(); @A final Out<T> out = open(); this.field; existing;) {
        } catch (final A | @X b.B | C _) {
        } catch (D e) {
        } finally {
        }
        abstract class Local<T> { int f()[] { T t; return null; } }
        record Pair(int a, int b) { }
        enum Kind { A }
        interface Marker { }
        switch (o) { }
        switch (a) { case 1, 2: case 3: int x; f(); default: { } case A.B: switch (b) { case 'x' -> { } } }
        switch (o) {
            case null, default -> throw new Error();
            case final String s when s.isEmpty() ? a : (b) -> f();
            case Pair(int a, Pair<X, Y>(var b, _)) when (a > b) -> f(x -> x);
            case A _, B _ when ok -> { }
            case int[] when -> f();
            case (1) + 2 -> f();
        }
        int y = switch (a) { case 1: yield (int) b; case 2: yield (1); case 3: if (a) yield -1; else yield ++b; default: yield a; };
        Runnable r = switch (a) { case A -> x -> x; case B -> () -> { }; default -> { yield () -> { }; } };
        int.class.getName();
        String[].class.getName();
        new int[] {1}[0]++;
        new Outer().new <T> Inner<>(1) { }.f();
        Everything.super.toString();
        Everything.this.<T, U>f();
    }

    void expressions() {
        x = a < b ? c : d > e ? f : () -> g;
        f(a < b, c > d, a < b >> 1, a < b, c < d >> 1, a >>> b >= c, a << b);
        x >>>= y >>= z <<= 1;
        x = (a) - b + (int) -c + (T) (d) + (T[]) e + (A & B<C>) f + (@A T) !g + (a < b ? c : d) + (a[0]) + (a.b);
        x = (Runnable & Serializable) () -> { };
        f((a, b) -> a, (int a, final B<C, D>... b) -> { }, (var a) -> b -> a, _ -> 1);
        f(List<String>::size, int[]::new, a.B<C>[]::clone, super::f, this::<T>f, a.b::c, A.super::f, a[0]::f);
        x = a instanceof B<?>[] && a instanceof final B b & a instanceof C(D d) == a instanceof @A E ? 1 : 2;
        x = new int[1][2][] == new @A String @B [3] @C [] != new int[3].length;
        x = -~+!a++ - --b * -2147483648 / -9223372036854775808L % 0x7fff_ffff;
        x = 0b1L + 017 + 1. + .5e-3f + 0x1.8p1 + 1e+9D + 0xE+1 + '\'' + '\u0041' + "\"/*" + """
            a "quoted" } \""" \
            b""";
    }

    void wordsThatAreNotReserved(int record, int var, int when) {
        int sealed = 1, permits = 2, module = 3, open = 4, non = 5, yield = 6;
        record = var + when;
        record.f(sealed, non - sealed, permits);
        yield = 1;
        yield++;
        this.yield();
        when(record);
    }
};
