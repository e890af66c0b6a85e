import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;

// Printing and parsing numbers, and the operations of their boxes.
public class Numbers {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        System.out.println(Arrays.toString(new double[] {0.0, -0.0, 1, 100, 0.001, 0.00099, 1e7, 9999999.5, 1e23, 2e-3,
                4.9e-324, 2e-323, 1e-322, Double.MAX_VALUE, 0.1 + 0.2, 1 / 0.0}));
        System.out.println(Arrays.toString(
                new float[] {1.1f, 1e10f, 1.4e-45f, 2.8e-45f, 16777216f, Float.MAX_VALUE, Float.NaN, 0.3f * 3}));
        Random random = new Random(3);
        int digest = 0;
        for (int round = 0; round < 300; round++) {
            long bits = random.nextLong() >> random.nextInt(3) * random.nextInt(32);
            double wide = Double.longBitsToDouble(bits);
            float narrow = Float.intBitsToFloat((int) bits);
            int radix = 2 + random.nextInt(35);
            digest = digest * 31
                    + Objects.hash("" + wide, "" + narrow, "" + bits / 1e9,
                            Double.parseDouble(Double.toHexString(wide)), Float.parseFloat(Double.toHexString(wide)),
                            Float.toHexString(narrow), Long.toString(bits, radix),
                            Long.parseLong(Long.toString(bits, radix), radix),
                            Integer.toUnsignedString((int) bits, radix), Long.remainderUnsigned(bits, radix),
                            Long.highestOneBit(bits), Long.reverse(bits), Integer.rotateLeft((int) bits, radix),
                            Long.compress(bits, 0xf0f0f0));
        }
        System.out.println(digest);
        for (String text : new String[] {"", "-", "+7", "2147483648", "-2147483648", " 1", "٤٢", "1_0", null}) {
            show(() -> Integer.parseInt(text));
        }
        for (String text : new String[] {"", ".", "1.", ".5e1d", " 1f ", "1e", "1.2.3", "0x1.8p1", "0x1", "-Infinity",
                     "inf", "1e999", "nan"}) {
            show(() -> Double.parseDouble(text));
        }
        show(() -> Long.parseLong("-9223372036854775808") + " " + Long.parseUnsignedLong("18446744073709551615"));
        show(() -> Long.parseLong("9223372036854775808"));
        show(() -> Byte.parseByte("128"));
        show(() -> Integer.parseInt("g", 16));
        show(() -> Integer.parseUnsignedInt("-1"));
        show(() -> Integer.decode("-0x1F") + " " + Short.decode("010") + " " + Boolean.parseBoolean("TRUE"));
        show(() -> Long.divideUnsigned(1, args.length));
        show(()
                        -> (Integer.valueOf(127) == Integer.valueOf(127)) + " " + Double.valueOf(0.0).equals(-0.0) + " "
                        + Double.compare(Double.NaN, 1));
    }
}

// expected output:
// [0.0, -0.0, 1.0, 100.0, 0.001, 9.9E-4, 1.0E7, 9999999.5, 1.0E23, 0.002, 4.9E-324, 2.0E-323, 9.9E-323, 1.7976931348623157E308, 0.30000000000000004, Infinity]
// [1.1, 1.0E10, 1.4E-45, 2.8E-45, 1.6777216E7, 3.4028235E38, NaN, 0.90000004]
// 2007505712
// java.lang.NumberFormatException: For input string: ""
// java.lang.NumberFormatException: For input string: "-"
// 7
// java.lang.NumberFormatException: For input string: "2147483648"
// -2147483648
// java.lang.NumberFormatException: For input string: " 1"
// 42
// java.lang.NumberFormatException: For input string: "1_0"
// java.lang.NumberFormatException: Cannot parse null string
// java.lang.NumberFormatException: empty String
// java.lang.NumberFormatException: For input string: "."
// 1.0
// 5.0
// 1.0
// java.lang.NumberFormatException: For input string: "1e"
// java.lang.NumberFormatException: multiple points
// 3.0
// java.lang.NumberFormatException: For input string: "0x1"
// -Infinity
// java.lang.NumberFormatException: For input string: "inf"
// Infinity
// java.lang.NumberFormatException: For input string: "nan"
// -9223372036854775808 -1
// java.lang.NumberFormatException: For input string: "9223372036854775808"
// java.lang.NumberFormatException: Value out of range. Value:"128" Radix:10
// java.lang.NumberFormatException: For input string: "g" under radix 16
// java.lang.NumberFormatException: Illegal leading minus sign on unsigned string -1.
// -31 8 true
// java.lang.ArithmeticException: / by zero
// true false 1
