// Wrapping, division and shifts, with operands in variables and as constants.
public class IntegerArithmetic {
    static long digest;

    static void mix(long... values) {
        for (long value : values) {
            digest = digest * 1000003 ^ value;
        }
    }

    static void show(String what) {
        System.out.println(what + " " + digest);
        digest = 0;
    }

    public static void main(String[] args) {
        int[] ints = {0, 1, -1, 2, -7, 31, 32, 33, 65535, 123456789, Integer.MAX_VALUE, Integer.MIN_VALUE};
        long[] longs = {
                0, 1, -1, 63, 64, -9, 1L << 31, -(1L << 31), 1L << 32, 987654321987L, Long.MAX_VALUE, Long.MIN_VALUE};
        for (int a : ints) {
            for (int b : ints) {
                mix(a + b, a - b, a * b, a << b, a >> b, a >>> b, a & b, a | b, a ^ b, b == 0 ? 0 : a / b,
                        b == 0 ? 0 : a % b);
                mix(a < b ? 1 : 0, a <= b ? 1 : 0, a > b ? 1 : 0, a >= b ? 1 : 0, a != b ? 1 : 0);
            }
        }
        show("int");
        for (long a : longs) {
            for (long b : longs) {
                mix(a + b, a - b, a * b, a << b, a >> b, a >>> b, a & b, a | b, a ^ b, b == 0 ? 0 : a / b,
                        b == 0 ? 0 : a % b);
                mix((int) a << b, (int) a >>> b, a < (int) b ? 1 : 0);
            }
        }
        show("long");
        for (int a : ints) {
            mix(-a, ~a, +a, a + 1, 1 - a, a - Integer.MIN_VALUE, a * -3, a / 1, a / -1, a / 2, a / 7, a % 1, a % -1,
                    a % 8, a % 10);
            mix(a / Integer.MIN_VALUE, a << 32, a << -1, a >> 35, a >>> 0, a >>> 32, a >>> 1, 1 << a, 1L << a, a & -2,
                    a & 0xFFFFFFFFL);
            mix(5 < a ? 1 : 0, -1 >= a ? 1 : 0, a == 4294967295L ? 1 : 0);
        }
        show("int constants");
        for (long a : longs) {
            mix(-a, ~a, a + 1, a - Integer.MIN_VALUE, a - Long.MIN_VALUE, a * 3000000000L, a / -1, a / 10, a % 10,
                    a % -1);
            mix(a << 64, a >>> 63, a >> 100, a & 0x80000000, a & 0x80000000L, a ^ -1, a | 1, a > 2147483648L ? 1 : 0);
        }
        show("long constants");
        int min = Integer.MIN_VALUE, minusOne = -1, zero = 0;
        System.out.println(
                min / minusOne + " " + min % minusOne + " " + -min + " " + Math.abs(min) + " " + -7 / 2 + " " + -7 % 2);
        try {
            System.out.println(1 % zero);
        } catch (ArithmeticException e) {
            System.out.println(e);
        }
        try {
            System.out.println(1L / 0);
        } catch (ArithmeticException e) {
            System.out.println(e);
        }
        try {
            int unused = min / 0;
        } catch (ArithmeticException e) {
            System.out.println("even if unused");
        }
    }
}

// expected output:
// int -4687069802817667196
// long 7517706245153321383
// int constants 5592605746826784879
// long constants 5930161699524351278
// -2147483648 0 -2147483648 -2147483648 -3 -1
// java.lang.ArithmeticException: / by zero
// java.lang.ArithmeticException: / by zero
// even if unused
