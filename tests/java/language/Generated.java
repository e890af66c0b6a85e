// What `tools/generate-programs` makes of one seed: many features at once, in one method.
import java.util.*;
import java.util.function.*;

class Main {
    static int digest, fuel;
    enum E { A, B, C { public String toString() { return "c"; } }, D }
    sealed interface S {}
    static class Oops extends RuntimeException { Oops(int code) { super("code " + code); } }
    record Door(int id) implements AutoCloseable { public void close() { note(id, 0); if (id % 5 == 3) throw new Oops(id); } }
    static class Cell<T> {
        T value;
        Cell(T value) { this.value = value; }
        static <T> Cell<T> of(T value) { return new Cell<>(value); }
        T get() { return value; }
        <R> Cell<R> map(Function<? super T, ? extends R> f) { return new Cell<>(f.apply(value)); }
        public String toString() { return "<" + value + ">"; }
    }
    static <A, B> B second(A a, B b) { return b; }
    static <A, B> B with(A a, Function<A, B> f) { return f.apply(a); }
    @SafeVarargs static <T> List<T> listOf(T... items) { return new ArrayList<>(Arrays.asList(items)); }
    static String cut(String text) { return text.length() > 24 ? text.substring(text.length() - 24) : text; }
    static void note(Object... values) { digest = digest * 31 + Arrays.deepToString(values).hashCode(); }
    static void print(String text) {
        char[] shown = text.toCharArray();
        for (int i = 0; i < shown.length; i++) if (shown[i] < 32 || shown[i] > 126 || shown[i] == 92) shown[i] = 63;
        System.out.println(new String(shown) + " " + text.hashCode() + " " + digest);
    }
    static void caught(Throwable e) {
        boolean isPortable = e instanceof Oops || e instanceof ArithmeticException || e instanceof IndexOutOfBoundsException;
        print(e.getClass().getName() + " " + (isPortable ? e.getMessage() : "") + " " + e.getSuppressed().length);
    }
    static boolean trace(boolean x) { note(x, 0); return x; }
    static byte trace(byte x) { note(x, 1); return x; }
    static short trace(short x) { note(x, 2); return x; }
    static char trace(char x) { note(x, 3); return x; }
    static int trace(int x) { note(x, 4); return x; }
    static long trace(long x) { note(x, 5); return x; }
    static float trace(float x) { note(x, 6); return x; }
    static double trace(double x) { note(x, 7); return x; }
    static int g5 = 123456789;
    static char g6 = '0';
    static Integer g7 = ((Integer) 1);
    static Boolean g8 = ((Boolean) false);
    static C1 g9 = new C1(((byte) 7));
    static int[] g10 = (new int[5]);
    record R0(float c0) implements S {}
    record R1(byte c0, String c1) implements S {}
    record R2(long c0, String c1) implements S {}
    interface I {
        int weight();
    }
    static class C0 implements I {
        static { note("C0", 0); }
        int f1 = 1;
        int f2 = 1;
        C0(long x) { note(x, this); }
        public int weight() { return toString().length(); }
        public String toString() { return "C0:" + f1 + f2; }
    }
    static class C1 implements I {
        static { note("C1", 0); }
        boolean f3 = true;
        boolean f4 = true;
        C1(byte x) { note(x, this); }
        public int weight() { return toString().length(); }
        public String toString() { return "C1:" + f3 + f4; }
    }
    static boolean m11(char[] p12, Object p13, Object p14) {
        if (fuel-- < 0) return false;
        E v15 = E.C;
        final short v16 = ((short) (((long) Cell.of(((S) new R0((-0f)))).map(p17 -> (-1L)).get()) - 0f));
        return true;
    }
    static char m18(byte p19, double p20) {
        if (fuel-- < 0) return 'a';
        l21: for (int i22 : (new int[] {g7, ((short) 300), g5})) {
            g10[2] = E.A.ordinal();
            try {
                var v23 = ((Object) "");
                note(0, v23);
            } catch (ArithmeticException | IndexOutOfBoundsException e24) {
                caught(e24); final E v25 = E.B;
                note(0, v25);
            } catch (RuntimeException e26) {
                caught(e26); note(m11((new char[] {g6, 'b', g6}), ((Object) "a"), ((Object) "b")), 0);
                note(((S) new R0(((Float) Float.NaN))), 0);
            } finally {
                g9 = ((C1) (switch (((Object) "BB")) {
                    case R1 b27 when trace(true) -> g9;
                    case R0(_) when trace(false) -> g9;
                    case String b28 -> g9;
                    case Integer b29 -> {
                        yield ((g9));
                    }
                    case Object b30 -> {
                        yield ((g9));
                    }
                }));
            }
            long v31;
            if (((boolean) (switch (g6) {
                case 'a' -> false;
                case '~', 'b' -> {
                    yield ((true));
                }
                default -> {
                    yield ((true));
                }
            }))) v31 = 1L; else v31 = (987654321987L / ((-1L) | 1));
            note(0, v31);
        }
        try {
            try (Door d32 = new Door(trace(g5)); Door d33 = new Door((p19 ^ 123456789))) {
                note(E.D, 0);
                note(((Object) "Aa"), 0);
            } catch (Oops e34) {
                caught(e34); Function<Float, Object> v35 = new Function<Float, Object>() {
                    public Object apply(Float p36) {
                        return ((Object) "");
                    }
                };
            } catch (ArithmeticException | IndexOutOfBoundsException e37) {
                caught(e37); note(((short) 1), 0);
            } finally {
                g8 |= (g8 &= true);
                Supplier<C0> v38 = new Supplier<C0>() {
                    public C0 get() {
                        return new C0(987654321987L);
                    }
                };
                note(new C0(64L).f2, 0);
            }
            try (Door d39 = new Door(g10[0]); Door d40 = new Door(new C0(((short) 32767)).f1)) {
                char v41 = ((char) 1000);
                print(g5 + "text" + g6 + p20);
                note(0, v41);
            } catch (NullPointerException e42) {
                caught(e42); --g10[0];
            } catch (RuntimeException e43) {
                caught(e43); g8 = g8;
                g10 = g10;
            }
        } catch (RuntimeException e44) {
            caught(e44); if (m11((new char[] {g6, g6, g6}), ((Object) "a"), ((Object) "a"))) return g6;
        }
        return ((char) Cell.of(((Character) g6)).map(p45 -> g6).get());
    }
    static void section0() {
        var v46 = (new int[][] {g10, g10, g10, (new int[] {g6, g5, ((byte) 7)})});
        byte v47 = ((byte) Double.NEGATIVE_INFINITY);
        double v48 = trace(Double.NaN);
        try {
            int v49;
            if ((((-0f) * 3L) < 1e20f)) v49 = g5; else v49 = new C0(Long.MIN_VALUE).f2;
            l50: {
                char v51 = g6;
                print(cut("Aa" + v48 + ((Object) "Aa") + v51) + (v48 + ((short) (true ? ((short) 300) : ((short) 1)))));
                note(0, v51);
            }
        } finally {
            note(0, g5, g6, g7, g8, g9, g10, v46, v47, v48);
        }
    }
    static void section1() {
        S v52 = ((S) null);
        String v53 = ((String) new Cell<>("b").map(p54 -> p54).value);
        boolean v55 = (false != true);
        try {
            if (v55) throw new Oops(1000);
            if (m11((new char[] {g6, g6, g6, g6}), ((Object) "a"), ((Object) "a"))) {
                l56: for (byte i57 = 4; i57 > 0; i57--) {
                    note(m18(((Byte) i57), Double.NaN), 0);
                }
            }
        } finally {
            note(0, g5, g6, g7, g8, g9, g10, v52, v53, v55);
        }
    }
    static void section2() {
        float v58 = ((short) (switch ("") {
            case "a", "BB" -> ((short) 0);
            case "b" -> ((short) 255);
            default -> ((short) -32768);
        }));
        boolean v59 = (g9.f3 = true);
        final boolean v60 = (300.7f == v58);
        try {
            switch (((I) new C0(((short) -32768))).weight() % 4) {
                case 0: {
                    if ((987654321987L > 123456789)) break;
                    byte v61 = ((byte) ((short) -32768));
                    v61 = ((byte) 2);
                    note(0, v61);
                } break;
                default: {
                    if ((g9.f3 = false)) break;
                }
                case -2: {
                    Cell<Long> v62 = new Cell<Long>(64L);
                    note(0, v62);
                }
            }
            l63: for (char i64 = 0; i64 <= 4; i64++) {
                double v65 = 3.75;
                note(((char) (((short) 255) >> g5)), 0);
                try {
                    if ((!v59)) break;
                } catch (Oops e66) {
                    caught(e66); note(((byte) 0), 0);
                    g9.f4 = true;
                    note(m11((new char[3]), ((Object) "text"), ((Object) "text")), 0);
                } catch (ArithmeticException | IndexOutOfBoundsException e67) {
                    caught(e67); v59 &= v60;
                } finally {
                    double v68 = ((double) v65);
                    S v69 = new R0(v58);
                    note(0, v68, v69);
                }
                note(0, v65);
            }
        } finally {
            note(0, g5, g6, g7, g8, g9, g10, v58, v59, v60);
        }
    }
    static void section3() {
        double v70;
        if (true) v70 = Double.NEGATIVE_INFINITY; else v70 = ((Double) Double.NaN);
        Cell<List<Long>> v71 = ((Cell<List<Long>>) Cell.of("").map(p72 -> new Cell<List<Long>>(Main.<Long>listOf(((Long) 987654321987L), ((Long) 0L), ((Long) 1L)))).get());
        var v73 = ((Object) "text");
        try {
            int v74;
            if (m11((new char[] {g6, '~', g6, g6}), ((C0) (true ? new C0(((short) 0)) : new C0(((byte) -128)))), ((Object) ""))) v74 = (true ? g5 : ((short) g5)); else v74 = ((int) ((false & false) ? ((int) 1e-40f) : ((int) ((byte) 7))));
            l75: {
                g9 = ((C1) ((I) new C0((-2147483648L))));
                g9 = ((C1) (switch ("text") {
                    default -> g9;
                    case "b" -> g9;
                }));
            }
        } finally {
            note(0, g5, g6, g7, g8, g9, g10, v70, v71, v73);
        }
    }
    public static void main(String[] args) {
        try { fuel = 30; section0(); print("done"); } catch (RuntimeException e) { caught(e); }
        try { fuel = 30; section1(); print("done"); } catch (RuntimeException e) { caught(e); }
        try { fuel = 30; section2(); print("done"); } catch (RuntimeException e) { caught(e); }
        try { fuel = 30; section3(); print("done"); } catch (RuntimeException e) { caught(e); }
    }
}

// expected output:
// AaNaNAa0NaN 2039483206 1418490623
// done 3089282 -723557167
// Main$Oops code 1000 0 -1878855408 1745987481
// done 3089282 -152305833
// java.lang.ClassCastException  0 -1042304220 884235611
