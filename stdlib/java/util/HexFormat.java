package java.util;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Converts between bytes and hexadecimal text. */
public final class HexFormat {
    private static final HexFormat PLAIN = new HexFormat("", "", "", false);
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean upperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean upperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return PLAIN;
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return PLAIN.withDelimiter(delimiter);
    }

    public HexFormat withDelimiter(String text) {
        return new HexFormat(text, prefix, suffix, upperCase);
    }

    public HexFormat withPrefix(String text) {
        return new HexFormat(delimiter, text, suffix, upperCase);
    }

    public HexFormat withSuffix(String text) {
        return new HexFormat(delimiter, prefix, text, upperCase);
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public String delimiter() {
        return delimiter;
    }

    public String prefix() {
        return prefix;
    }

    public String suffix() {
        return suffix;
    }

    public boolean isUpperCase() {
        return upperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            if (i > from) {
                text.append(delimiter);
            }
            text.append(prefix).append(toHighHexDigit(bytes[i])).append(toLowHexDigit(bytes[i])).append(suffix);
        }
        return text.toString();
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes) {
        return append(out, formatHex(bytes));
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes, int from, int to) {
        return append(out, formatHex(bytes, from, to));
    }

    private static <A extends Appendable> A append(A out, String text) {
        try {
            out.append(text);
            return out;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    public byte[] parseHex(CharSequence text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        return parseHex(text.subSequence(from, to));
    }

    public byte[] parseHex(char[] chars, int from, int to) {
        return parseHex(new String(chars), from, to);
    }

    public byte[] parseHex(CharSequence chars) {
        String text = chars.toString();
        if (text.isEmpty()) {
            return new byte[0];
        }
        int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
        if ((text.length() + delimiter.length()) % stride != 0) {
            throw new IllegalArgumentException(stride == 2 ? "string length not even: " + text.length()
                                                           : "extra or missing delimiters or values consisting of "
                                                             + "prefix, two hexadecimal digits, and suffix");
        }
        byte[] bytes = new byte[(text.length() + delimiter.length()) / stride];
        String between = suffix + delimiter + prefix;
        int at = expect(text, 0, prefix);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (fromHexDigit(text.charAt(at)) << 4 | fromHexDigit(text.charAt(at + 1)));
            at = expect(text, at + 2, i + 1 < bytes.length ? between : suffix);
        }
        return bytes;
    }

    private static int expect(String text, int at, String literal) {
        for (int i = 0; i < literal.length(); i++) {
            char c = text.charAt(at + i);
            if (c != literal.charAt(i)) {
                throw new IllegalArgumentException("found: \"" + text.substring(at, at + literal.length())
                        + "\", expected: \"" + literal + "\", index: " + at + " ch: " + (int) c);
            }
        }
        return at + literal.length();
    }

    public char toLowHexDigit(int value) {
        int digit = value & 0xf;
        return (char) (digit < 10 ? '0' + digit : (upperCase ? 'A' : 'a') + digit - 10);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public <A extends Appendable> A toHexDigits(A out, byte value) {
        return append(out, toHexDigits(value));
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 8);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 16);
    }

    public String toHexDigits(long value, int count) {
        if (count < 0 || count > 16) {
            throw new IllegalArgumentException("number of digits: " + count);
        }
        char[] digits = new char[count];
        for (int i = 0; i < count; i++) {
            digits[count - 1 - i] = toLowHexDigit((int) (value >>> 4 * i));
        }
        return new String(digits);
    }

    public static boolean isHexDigit(int c) {
        return c >= '0' && c <= '9' || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F';
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        }
        return c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10;
    }

    private static long value(CharSequence text, int from, int to, int most) {
        Objects.checkFromToIndex(from, to, text.length());
        if (to - from > most) {
            throw new IllegalArgumentException("string length greater than " + most + ": " + (to - from));
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            value = value << 4 | fromHexDigit(text.charAt(i));
        }
        return value;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int from, int to) {
        return (int) value(text, from, to, 8);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return fromHexDigitsToLong(text, 0, text.length());
    }

    public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
        return value(text, from, to, 16);
    }

    public boolean equals(Object o) {
        return o instanceof HexFormat other && upperCase == other.upperCase && delimiter.equals(other.delimiter)
                && prefix.equals(other.prefix) && suffix.equals(other.suffix);
    }

    public int hashCode() {
        return 31 * Objects.hash(delimiter, prefix, suffix) + Boolean.hashCode(upperCase);
    }

    public String toString() {
        return ("uppercase: " + upperCase + ", delimiter: \"" + delimiter + "\", prefix: \"" + prefix + "\", suffix: \""
                + suffix + "\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
