// Every primitive cast, at run time and folded (JLS 5.1).
public class Conversions {
    static void from(double v) {
        System.out.println(
                (byte) v + " " + (short) v + " " + (int) (char) v + " " + (int) v + " " + (long) v + " " + (float) v);
    }

    static void from(float v) {
        System.out.println(
                (byte) v + " " + (short) v + " " + (int) (char) v + " " + (int) v + " " + (long) v + " " + (double) v);
    }

    static void from(long v) {
        System.out.println(
                (byte) v + " " + (short) v + " " + (int) (char) v + " " + (int) v + " " + (float) v + " " + (double) v);
    }

    static double widened(int v) {
        return v;
    }

    static byte narrowed() {
        return 'a';
    }

    public static void main(String[] args) {
        for (double v : new double[] {-1.9, 300.7, 1e10, -1e30, Double.NaN, 65536.5, 1e-50}) {
            from(v);
            from((float) v);
        }
        for (long v : new long[] {-1, 128, 40000, 1L << 31, Long.MAX_VALUE, 0x7fffffbfffffffffL, 0x4000004000000001L}) {
            from(v);
        }
        System.out.println((byte) 300.7 + " " + (short) 1e10 + " " + (int) (char) -1.9 + " " + (int) Float.NaN + " "
                + (long) -1e30f + " " + (float) 0x4000004000000001L);
        byte b = -5;
        char c = (char) b;
        short s = (short) c;
        System.out.println((int) c + " " + s + " " + (byte) c + " " + (long) c + " " + (float) c + " " + -c + " " + ~b
                + " " + (c + b));
        final int ten = 10;
        byte fits = ten * 12;
        char letter = 65;
        Byte boxedByte = ten;
        Character boxedChar = 66;
        Short boxedShort = 'c';
        System.out.println(fits + " " + letter + " " + boxedByte + " " + boxedChar + " " + boxedShort + " "
                + widened('a') + " " + narrowed());
        Object o = 7;
        Number n = 8L;
        Comparable<Character> k = 'k';
        Integer i = 9;
        System.out.println((int) o + " " + (long) n + " " + (char) k + " " + (double) i + " " + (long) boxedChar + " "
                + (Object) 1f);
        try {
            System.out.println((long) o);
        } catch (ClassCastException e) {
            System.out.println("an Integer is no Long");
        }
        double[] mixed = {1, 'a', 2L, 3f, b, i};
        System.out.println(java.util.Arrays.toString(mixed));
    }
}

// expected output:
// -1 -1 65535 -1 -1 -1.9
// -1 -1 65535 -1 -1 -1.899999976158142
// 44 300 300 300 300 300.7
// 44 300 300 300 300 300.70001220703125
// -1 -1 65535 2147483647 10000000000 1.0E10
// -1 -1 65535 2147483647 10000000000 1.0E10
// 0 0 0 -2147483648 -9223372036854775808 -1.0E30
// 0 0 0 -2147483648 -9223372036854775808 -1.0000000150474662E30
// 0 0 0 0 0 NaN
// 0 0 0 0 0 NaN
// 0 0 0 65536 65536 65536.5
// 0 0 0 65536 65536 65536.5
// 0 0 0 0 0 0.0
// 0 0 0 0 0 0.0
// -1 -1 65535 -1 -1.0 -1.0
// -128 128 128 128 128.0 128.0
// 64 -25536 40000 40000 40000.0 40000.0
// 0 0 0 -2147483648 2.1474836E9 2.147483648E9
// -1 -1 65535 -1 9.223372E18 9.223372036854776E18
// -1 -1 65535 -1 9.2233715E18 9.223371761976869E18
// 1 1 1 1 4.6116866E18 4.611686293305295E18
// 44 -1 65535 0 -9223372036854775808 4.6116866E18
// 65531 -5 -5 65531 65531.0 -65531 4 65526
// 120 A 10 B 99 97.0 97
// 7 8 k 9.0 66 1.0
// an Integer is no Long
// [1.0, 97.0, 2.0, 3.0, -5.0, 9.0]
