package java.lang;

/** The box of {@code double}. */
public final class Double extends Number implements Comparable<Double> {
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final double MAX_VALUE = 1.7976931348623157E308;
    public static final double MIN_NORMAL = 2.2250738585072014E-308;
    public static final double MIN_VALUE = 4.9E-324;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final int PRECISION = 53;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final Class<Double> TYPE = double.class;

    private final double value;

    public Double(double value) {
        this.value = value;
    }

    public Double(String text) throws NumberFormatException {
        value = parseDouble(text);
    }

    public static native Double valueOf(double value);

    public static Double valueOf(String text) throws NumberFormatException {
        return new Double(parseDouble(text));
    }

    public static double parseDouble(String text) throws NumberFormatException {
        return parse(text, false);
    }

    public byte byteValue() {
        return (byte) value;
    }

    public short shortValue() {
        return (short) value;
    }

    public int intValue() {
        return (int) value;
    }

    public long longValue() {
        return (long) value;
    }

    public float floatValue() {
        return (float) value;
    }

    public double doubleValue() {
        return value;
    }

    public boolean isNaN() {
        return value != value;
    }

    public static boolean isNaN(double x) {
        return x != x;
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static boolean isInfinite(double x) {
        return x > MAX_VALUE || x < -MAX_VALUE;
    }

    public static boolean isFinite(double x) {
        return x <= MAX_VALUE && x >= -MAX_VALUE;
    }

    public String toString() {
        return String.valueOf(value);
    }

    public static String toString(double x) {
        return String.valueOf(x);
    }

    public int hashCode() {
        return hashCode(value);
    }

    public static int hashCode(double x) {
        return Long.hashCode(doubleToLongBits(x));
    }

    public boolean equals(Object other) {
        return other instanceof Double that && compare(value, that.value) == 0;
    }

    public int compareTo(Double other) {
        return compare(value, other.value);
    }

    public static int compare(double x, double y) {
        return x < y ? -1 : x > y ? 1 : Long.compare(doubleToLongBits(x), doubleToLongBits(y));
    }

    public static long doubleToLongBits(double x) {
        return x != x ? 0x7ff8000000000000L : doubleToRawLongBits(x);
    }

    public static native long doubleToRawLongBits(double x);

    public static native double longBitsToDouble(long bits);

    public static double sum(double a, double b) {
        return a + b;
    }

    public static double max(double a, double b) {
        return Math.max(a, b);
    }

    public static double min(double a, double b) {
        return Math.min(a, b);
    }

    public static String toHexString(double x) {
        if (!isFinite(x)) {
            return toString(x);
        }
        long bits = doubleToRawLongBits(x);
        String digits = Long.toHexString(bits & (1L << 52) - 1 | 1L << 52);
        int end = digits.length();
        while (end > 2 && digits.charAt(end - 1) == '0') {
            end--;
        }
        int exponent = x == 0 ? 0 : Math.max(Math.getExponent(x), MIN_EXPONENT);
        return (bits < 0 ? "-" : "") + (Math.abs(x) < MIN_NORMAL ? "0x0." : "0x1.") + digits.substring(1, end) + "p"
                + exponent;
    }

    /** Rounds once, to a float if {@code single}. */
    static double parse(String text, boolean single) {
        String trimmed = text.trim();
        double value = parseOrNaN(trimmed, single);
        if (value == value || trimmed.equals("NaN") || trimmed.equals("+NaN") || trimmed.equals("-NaN")) {
            return value;
        }
        if (trimmed.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        int points = 0;
        for (int i = "+-".indexOf(trimmed.charAt(0)) < 0 ? 0 : 1;
                i < trimmed.length() && "0123456789.".indexOf(trimmed.charAt(i)) >= 0; i++) {
            points += trimmed.charAt(i) == '.' ? 1 : 0;
        }
        throw new NumberFormatException(points > 1 ? "multiple points" : "For input string: \"" + trimmed + "\"");
    }

    private static native double parseOrNaN(String text, boolean single);
}
