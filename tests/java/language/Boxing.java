// Boxing, the shared small boxes, and unboxing of null.
import java.util.*;

public class Boxing {
    static Integer none() {
        return null;
    }

    static long twice(long v) {
        return v * 2;
    }

    static <T extends Integer> int plusOne(T t) {
        return t + 1;
    }

    static void attempt(String what, Runnable action) {
        try {
            action.run();
            System.out.println(what + " passes");
        } catch (NullPointerException e) {
            System.out.println(what + " fails");
        }
    }

    public static void main(String[] args) {
        Integer a = 127, b = 127, c = 128, d = 128;
        Long e = -128L, f = -128L;
        Character g = 'x', h = 'x';
        Double x = 1.0, y = 1.0;
        Boolean t = 1 < 2;
        System.out.println((a == b) + " " + (c == d) + " " + (c <= d) + " " + (c == 128) + " " + (e == f) + " "
                + (g == h) + " " + (x == y) + " " + (t == Boolean.TRUE));
        System.out.println(e.equals(-128) + " " + e.equals(-128L) + " " + (a + e) + " " + twice(c) + " " + twice(g)
                + " " + -g + " " + plusOne(4));
        Double nan = Double.NaN;
        System.out.println((nan == nan) + " " + (nan + 0 == nan) + " " + nan.equals(nan));
        List<Integer> list = new ArrayList<>(List.of(5, 0, 1, 7));
        list.remove(1);
        list.remove((Integer) 1);
        int[] array = new int[list.get(0)];
        array[list.size()] = list.get(1);
        System.out.println(list + " " + Arrays.toString(array) + " " + (1 << a) + " " + (e >> list.get(0)));
        Set<Short> shorts = new HashSet<>();
        for (short i = 0; i < 5; i++) {
            shorts.add(i);
            shorts.remove(i - 1);
        }
        System.out.println(shorts.size());
        for (double widened : list) {
            System.out.println(widened);
        }
        for (Object boxed : new char[] {'q'}) {
            System.out.println(boxed.getClass().getName());
        }
        attempt("assignment", () -> { int i = none(); });
        attempt("comparison", () -> { boolean same = none() == 1; });
        attempt("identity", () -> { boolean same = none() == a; });
        attempt("conditional", () -> { Integer i = t ? none() : 0; });
        attempt("reference conditional", () -> { Integer i = t ? none() : a; });
        attempt("null conditional", () -> { Integer i = t ? null : 0; });
        attempt("nested conditional", () -> { Integer i = !t ? 1 : t ? null : 0; });
        attempt("concatenation", () -> { String s = "" + none(); });
        attempt("switch", () -> {
            switch (none()) { default: }
        });
        attempt("condition", () -> {
            Boolean no = null;
            while (no) {}
        });
        attempt("increment", () -> {
            Integer i = null;
            i++;
        });
    }
}

// expected output:
// true false true true true true false true
// false true -1 256 240 -120 5
// true false true
// [5, 7] [0, 0, 7, 0, 0] -2147483648 -4
// 5
// 5.0
// 7.0
// java.lang.Character
// assignment fails
// comparison fails
// identity passes
// conditional fails
// reference conditional passes
// null conditional passes
// nested conditional fails
// concatenation passes
// switch fails
// condition fails
// increment fails
