import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Formattable;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.Random;

// Format strings: every conversion, seeded random specifiers, and what each mistake throws.
public class Formats {
    static String format(String format, Object... args) {
        try {
            return String.format(format, args);
        } catch (IllegalFormatException e) {
            return e.toString();
        }
    }

    public static void main(String[] args) {
        System.out.printf("%5d|%-5d|%05d|%,d|%(d|%+d|%x|%#X|%o%n", 42, 42, -42, 1234567, -5, 5, -1, 255L, (byte) -1);
        System.out.printf("%.2f|%8.3f|%-8.0f|%,.1f|%e|%.3g|%g|%a|%.2a%n", 1.005, -2.0005, 2.5, 1234567.89, 12345.678,
                0.00012345, 1e10, 1.0, 0.1);
        System.out.printf("%s|%10.3S|%b|%b|%c|%c|%h|%%|%2$s|%<s%n", null, "abcdef", null, "x", 'c', 0x1f600, "hi");
        System.out.println(String.format(Locale.GERMANY, "%,.2f", 1234.5) + " "
                + format("%.1f %,d", new BigDecimal("0.25"), BigInteger.TEN.pow(20)));
        System.out.println(format("%tF %<tT.%<tL %<tb %<ta %<tj %<tr", 1_700_000_000_123L) + " "
                + format("%tD", LocalDate.of(2024, 2, 29)));
        System.out.println(format("%-6.2S|",
                (Formattable) (out, flags, width, precision) -> out.format("%d,%d,%d", flags, width, precision)));
        for (String format : "%,%q,%-d,%--5d,%.2d,%#s,%+ d,%5n,%0$s,%2$s,%<s,%f,%5.,%tq,%+x,%99999999999d".split(",")) {
            System.out.println(format(format, 1));
        }
        Object[] values = {0, -7, 123456789012L, 0.0, -0.004, 9.995, 99999.95, 1e-10, 1.5e20, 0.1f, Double.NaN,
                -1 / 0.0, new BigDecimal("-12.3450"), BigInteger.valueOf(-255), "text", 'c', null};
        Random random = new Random(5);
        int digest = 0;
        for (int round = 0; round < 800; round++) {
            String format = "%";
            for (char flag : "-#+ 0,(".toCharArray()) {
                format += random.nextInt(7) == 0 ? "" + flag : "";
            }
            format += (random.nextInt(3) > 0 ? "" + (1 + random.nextInt(14)) : "")
                    + (random.nextInt(3) == 0 ? "." + random.nextInt(9) : "")
                    + "ddxXofffeEgGasbc".charAt(random.nextInt(16));
            digest = digest * 31 + format(format, values[random.nextInt(values.length)]).hashCode();
        }
        System.out.println(digest);
    }
}

// expected output:
//    42|42   |-0042|1,234,567|(5)|+5|ffffffff|0XFF|377
// 1.01|  -2.001|3       |1,234,567.9|1.234568e+04|0.000123|1.00000e+10|0x1.0p0|0x1.9ap-4
// null|       ABC|false|true|c|😀|d01|%|abcdef|abcdef
// 1.234,50 0.3 100,000,000,000,000,000,000
// 2023-11-14 22:13:20.123 Nov Tue 318 10:13:20 PM 02/29/24
// 3,6,2|
// java.util.UnknownFormatConversionException: Conversion = '%'
// java.util.UnknownFormatConversionException: Conversion = 'q'
// java.util.MissingFormatWidthException: %-d
// java.util.DuplicateFormatFlagsException: Flags = '-'
// java.util.IllegalFormatPrecisionException: 2
// java.util.FormatFlagsConversionMismatchException: Conversion = s, Flags = #
// java.util.IllegalFormatFlagsException: Flags = '+ '
// java.util.IllegalFormatWidthException: 5
// java.util.IllegalFormatArgumentIndexException: Illegal format argument index = 0
// java.util.MissingFormatArgumentException: Format specifier '%2$s'
// java.util.MissingFormatArgumentException: Format specifier '%<s'
// java.util.IllegalFormatConversionException: f != java.lang.Integer
// java.util.UnknownFormatConversionException: Conversion = '5'
// java.util.UnknownFormatConversionException: Conversion = 'tq'
// java.util.FormatFlagsConversionMismatchException: Conversion = x, Flags = +
// java.util.IllegalFormatWidthException: -2147483648
// 763575235
