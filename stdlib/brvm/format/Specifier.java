package brvm.format;

import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.Formattable;
import java.util.Formatter;
import java.util.IllegalFormatArgumentIndexException;
import java.util.IllegalFormatCodePointException;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;

/** One {@code %...} of a format string: parsing it, checking it, and the conversions that are not numeric. */
public final class Specifier {
    private static final String FLAGS = "-#+ 0,(<";
    static final int LEFT = 1;
    static final int ALTERNATE = 2;
    static final int PLUS = 4;
    static final int SPACE = 8;
    static final int ZEROS = 16;
    static final int GROUP = 32;
    static final int PARENTHESES = 64;
    public static final int PREVIOUS = 128;

    public final int start;
    public int end;
    /** Counted from 1, or 0 for the next argument in turn. */
    public int index;
    public Specifier next;
    int width = -1;
    int precision = -1;
    /** In lower case. */
    char conversion;
    boolean upper;
    private int flags;
    private char timeField;

    /** The first of a chain. The whole format is checked before anything is written. */
    public static Specifier parseAll(String format) {
        Specifier first = null;
        Specifier last = null;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', last.end)) {
            Specifier found = new Specifier(format, at);
            if (first == null) {
                first = found;
            } else {
                last.next = found;
            }
            last = found;
        }
        return first;
    }

    private Specifier(String format, int start) {
        this.start = start;
        int at = start + 1;
        int stop = digitsEnd(format, at);
        if (stop > at && peek(format, stop) == '$') {
            index = number(format, at, stop);
            if (index <= 0) {
                throw new IllegalFormatArgumentIndexException(index);
            }
            at = stop + 1;
        }
        int repeated = -1;
        for (int flag; (flag = FLAGS.indexOf(peek(format, at))) >= 0; at++) {
            if (has(1 << flag) && repeated < 0) {
                repeated = flag;
            }
            flags |= 1 << flag;
        }
        stop = digitsEnd(format, at);
        if (stop > at) {
            width = number(format, at, stop);
        }
        if (peek(format, stop) == '.' && digitsEnd(format, stop + 1) > stop + 1) {
            at = stop + 1;
            stop = digitsEnd(format, at);
            precision = number(format, at, stop);
        }
        char letter = peek(format, stop);
        if (!isConversion(letter)) {
            throw new UnknownFormatConversionException(
                    start + 1 == format.length() ? "%" : format.substring(start + 1, start + 2));
        }
        if (repeated >= 0) {
            throw new DuplicateFormatFlagsException(FLAGS.substring(repeated, repeated + 1));
        }
        if (width < -1) {
            throw new IllegalFormatWidthException(width);
        }
        if (precision < -1) {
            throw new IllegalFormatPrecisionException(precision);
        }
        upper = letter >= 'A' && letter <= 'Z';
        conversion = upper ? (char) (letter + 32) : letter;
        if (conversion == 't' && isConversion(peek(format, stop + 1))) {
            timeField = format.charAt(++stop);
        } else if ("dsfn%xXSbBhHcCoeEgGaA".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
        end = stop + 1;
        if (flags != 0 || precision >= 0 || width >= 0 || timeField != 0) {
            check();
        }
    }

    private static char peek(String format, int at) {
        return at < format.length() ? format.charAt(at) : '\0';
    }

    private static boolean isConversion(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '%';
    }

    private static int digitsEnd(String format, int at) {
        while (at < format.length() && format.charAt(at) >= '0' && format.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** The least int if it is too large. */
    private static int number(String format, int begin, int end) {
        long value = 0;
        for (int i = begin; i < end && value <= Integer.MAX_VALUE; i++) {
            value = value * 10 + format.charAt(i) - '0';
        }
        return value > Integer.MAX_VALUE ? Integer.MIN_VALUE : (int) value;
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    public boolean takesArgument() {
        return conversion != '%' && conversion != 'n';
    }

    private String flagText(int chosen) {
        String text = "";
        for (int i = 0; i < FLAGS.length(); i++) {
            if ((chosen >> i & 1) != 0) {
                text += FLAGS.charAt(i);
            }
        }
        return text;
    }

    void forbid(int forbidden) {
        if (has(forbidden)) {
            throw new FormatFlagsConversionMismatchException(
                    flagText(flags & forbidden), timeField != 0 ? timeField : conversion);
        }
    }

    private void forbidPrecision() {
        if (precision >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
    }

    private void requireWidthFor(int flag) {
        if (width < 0 && has(flag)) {
            throw new MissingFormatWidthException(toString());
        }
    }

    private void check() {
        int numeric = PLUS | SPACE | ZEROS | GROUP | PARENTHESES;
        switch (conversion) {
            case 's', 'b', 'h' -> {
                forbid(conversion == 's' ? 0 : ALTERNATE);
                requireWidthFor(LEFT);
                forbid(numeric);
            }
            case 'c', 't' -> {
                forbidPrecision();
                if (conversion == 't' && TimeConversions.FIELDS.indexOf(timeField) < 0) {
                    throw new UnknownFormatConversionException("t" + timeField);
                }
                forbid(ALTERNATE | numeric);
                requireWidthFor(LEFT);
            }
            case '%', 'n' -> {
                forbidPrecision();
                if (conversion == 'n' && width >= 0) {
                    throw new IllegalFormatWidthException(width);
                }
                if (has(conversion == 'n' ? -1 : ~LEFT)) {
                    throw new IllegalFormatFlagsException(flagText(flags));
                }
                requireWidthFor(LEFT);
            }
            default -> {
                requireWidthFor(LEFT | ZEROS);
                if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZEROS)) {
                    throw new IllegalFormatFlagsException(
                            flagText(flags & LEFT) + (upper ? "^" : "") + flagText(flags & ~LEFT));
                }
                if (conversion == 'd' || conversion == 'o' || conversion == 'x') {
                    forbidPrecision();
                }
                forbid(switch (conversion) {
                    case 'd', 'g' -> ALTERNATE;
                    case 'o', 'x', 'e' -> GROUP;
                    case 'a' -> GROUP | PARENTHESES;
                    default -> 0;
                });
            }
        }
    }

    IllegalFormatConversionException misfit(Object arg) {
        return new IllegalFormatConversionException(timeField != 0 ? timeField : conversion, arg.getClass());
    }

    /** The text to write, which is empty where a Formattable has written itself. */
    public String format(Object arg, Formatter formatter) {
        if (conversion == 's' && arg instanceof Formattable formattable) {
            formattable.formatTo(
                    formatter, (has(LEFT) ? 1 : 0) | (upper ? 2 : 0) | (has(ALTERNATE) ? 4 : 0), width, precision);
            return "";
        }
        String text = convert(arg, formatter);
        if (upper) {
            text = formatter.locale() == null ? text.toUpperCase() : text.toUpperCase(formatter.locale());
        }
        if (text.length() >= width) {
            return text;
        }
        String padding = " ".repeat(width - text.length());
        return has(LEFT) ? text + padding : padding + text;
    }

    private String convert(Object arg, Formatter formatter) {
        switch (conversion) {
            case 'n':
                return "\n";
            case '%':
                return "%";
            case 'b':
                return cut(arg instanceof Boolean ? arg.toString() : String.valueOf(arg != null));
            case 's':
                forbid(ALTERNATE);
                return cut("" + arg);
            default:
                break;
        }
        if (arg == null) {
            return cut("null");
        }
        return switch (conversion) {
            case 'h' -> cut(Integer.toHexString(arg.hashCode()));
            case 'c' -> character(arg);
            case 't' -> new TimeConversions(arg, formatter.locale(), this).format(timeField);
            case 'd', 'o', 'x' -> new NumberConversions(this, formatter.locale()).whole(arg);
            default -> new NumberConversions(this, formatter.locale()).fractional(arg);
        };
    }

    private String cut(String text) {
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String character(Object arg) {
        if (arg instanceof Character) {
            return arg.toString();
        }
        if (!(arg instanceof Integer || arg instanceof Short || arg instanceof Byte)) {
            throw misfit(arg);
        }
        int codePoint = ((Number) arg).intValue();
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return Character.toString(codePoint);
    }

    public String toString() {
        return "%" + flagText(flags) + (index > 0 ? index + "$" : "") + (width >= 0 ? "" + width : "")
                + (precision >= 0 ? "." + precision : "") + (upper ? (char) (conversion - 32) : conversion)
                + (timeField != 0 ? "" + timeField : "");
    }
}
