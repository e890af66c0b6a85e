// Constant expressions are folded, interned and inlined (JLS 15.29).
public class Constants {
    static class Noisy {
        static final int INLINED = 6 * 7;
        static final String TEXT = "n" + INLINED + 'c' + 1.5f + true + (char) 66 + 2L;
        static final Integer BOXED = 1;
        static {
            System.out.println("Noisy initialised");
        }
    }

    interface Limits {
        int LOW = Constants.BASE + 1, HIGH = LOW << 4;
    }
    static final int BASE = (int) 2.9 + 'a' % 5;
    static int early = peek();
    static final int LATE_CONSTANT = 5;
    static final int LATE_VALUE = Integer.parseInt("5");

    static int peek() {
        return LATE_CONSTANT * 10 + LATE_VALUE;
    }

    static abstract class Base {
        Base() {
            show();
        }

        abstract void show();
    }

    static class Derived extends Base {
        final int constant = 3;
        final int computed = "abc".length();
        final String name = "d";

        void show() {
            System.out.println(constant + " " + computed + " " + name + " " + this.constant);
        }
    }

    public static void main(String[] args) {
        System.out.println(Noisy.INLINED + " " + Noisy.TEXT + " " + Limits.HIGH + " " + early);
        System.out.println(Noisy.BOXED);
        final String a = "a";
        String b = "b";
        final String late;
        late = "a";
        final var inferred = "a";
        System.out.println((a + "b" == "ab") + " " + ("a" + b == "ab") + " " + (late + "b" == "ab") + " "
                + (inferred + "b" == "ab"));
        System.out.println((("a" + b).intern() == "ab") + " " + ((String) "a" + 1 == "a1") + " "
                + ((true ? "a" : "c") + "b" == "ab") + " " + (b + "" == b));
        System.out.println(
                1 + 2 + "x" + 1 + 2 + 'a' + (char) ('a' + 1) + ('a' + 1) + 1e3 + 1f / 3 + (byte) 200 + (5 > 3) + null);
        System.out.println(Integer.MAX_VALUE + 1 + " " + (1 << 35) + " " + (1L << 35) + " " + (-1 >>> 28) + " "
                + -2147483648 / -1 + " " + 0.0 / 0 + " " + (0.0 == -0.0));
        switch (args.length + 5) {
            case Limits.LOW -> System.out.println("low");
            case Limits.HIGH - 1, (true ? 1 : 2) -> System.out.println("other");
            default -> System.out.println("default");
        }
        new Derived().show();
        int assigned;
        while (BASE > 0) {
            assigned = 1;
            break;
        }
        if (false) {
            System.out.println("never");
        }
        System.out.println(assigned);
    }
}

// expected output:
// 42 n42c1.5trueB2 80 50
// Noisy initialised
// 1
// true false false true
// true true true false
// 3x12ab981000.00.33333334-56truenull
// -2147483648 8 34359738368 15 -2147483648 NaN true
// low
// 3 0 d 3
// 3 3 d 3
// 1
