package java.lang;

/** The box of {@code long}. */
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = -9223372036854775808L;
    public static final long MAX_VALUE = 9223372036854775807L;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Long> TYPE = long.class;

    private final long value;

    public Long(long value) {
        this.value = value;
    }

    public Long(String text) throws NumberFormatException {
        value = parseLong(text);
    }

    public static native Long valueOf(long value);

    public static Long valueOf(String text) throws NumberFormatException {
        return valueOf(parseLong(text));
    }

    public static Long valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseLong(text, radix));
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
        return value;
    }

    public float floatValue() {
        return value;
    }

    public double doubleValue() {
        return value;
    }

    public String toString() {
        return String.valueOf(value);
    }

    public static String toString(long value) {
        return String.valueOf(value);
    }

    public int hashCode() {
        return (int) (value ^ value >>> 32);
    }

    public static int hashCode(long value) {
        return (int) (value ^ value >>> 32);
    }

    public boolean equals(Object other) {
        return other instanceof Long that && value == that.value;
    }

    public int compareTo(Long other) {
        long y = other.value;
        return value < y ? -1 : value > y ? 1 : 0;
    }

    public static int compare(long x, long y) {
        return x < y ? -1 : x > y ? 1 : 0;
    }

    public static int compareUnsigned(long x, long y) {
        return compare(x ^ MIN_VALUE, y ^ MIN_VALUE);
    }

    public static long parseLong(String text) throws NumberFormatException {
        return Integers.parse(text, 10, MAX_VALUE);
    }

    public static long parseLong(String text, int radix) throws NumberFormatException {
        return Integers.parse(text, radix, MAX_VALUE);
    }

    public static long parseLong(CharSequence text, int begin, int end, int radix) throws NumberFormatException {
        return Integers.parse(text, begin, end, radix, MAX_VALUE);
    }

    public static long parseUnsignedLong(String text) throws NumberFormatException {
        return parseUnsignedLong(text, 10);
    }

    public static long parseUnsignedLong(String text, int radix) throws NumberFormatException {
        return Integers.parseUnsigned(text, radix, -1L);
    }

    public static long parseUnsignedLong(CharSequence text, int begin, int end, int radix)
            throws NumberFormatException {
        return parseUnsignedLong(text.subSequence(begin, end).toString(), radix);
    }

    public static Long decode(String text) throws NumberFormatException {
        return valueOf(Integers.decode(text, MAX_VALUE));
    }

    public static Long getLong(String name) {
        return getLong(name, null);
    }

    public static Long getLong(String name, long fallback) {
        return getLong(name, valueOf(fallback));
    }

    public static Long getLong(String name, Long fallback) {
        Long found = Integers.property(name, MAX_VALUE);
        return found == null ? fallback : found;
    }

    public static String toString(long value, int radix) {
        return Integers.text(value, radix);
    }

    public static String toUnsignedString(long value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(long value, int radix) {
        return Integers.unsignedText(value, radix);
    }

    public static String toHexString(long value) {
        return toUnsignedString(value, 16);
    }

    public static String toOctalString(long value) {
        return toUnsignedString(value, 8);
    }

    public static String toBinaryString(long value) {
        return toUnsignedString(value, 2);
    }

    public static long sum(long a, long b) {
        return a + b;
    }

    public static long max(long a, long b) {
        return a > b ? a : b;
    }

    public static long min(long a, long b) {
        return a < b ? a : b;
    }

    public static int signum(long x) {
        return compare(x, 0);
    }

    public static native int bitCount(long x);

    public static native int numberOfLeadingZeros(long x);

    public static native int numberOfTrailingZeros(long x);

    public static native long reverse(long x);

    public static native long reverseBytes(long x);

    public static long highestOneBit(long x) {
        return x == 0 ? 0 : 1L << 63 - numberOfLeadingZeros(x);
    }

    public static long lowestOneBit(long x) {
        return x & -x;
    }

    public static long rotateLeft(long x, int distance) {
        return x << distance | x >>> 64 - distance;
    }

    public static long rotateRight(long x, int distance) {
        return x >>> distance | x << 64 - distance;
    }

    public static long divideUnsigned(long dividend, long divisor) {
        return divisor == 0 ? dividend / divisor : unsignedQuotient(dividend, divisor);
    }

    private static native long unsignedQuotient(long dividend, long divisor);

    public static long remainderUnsigned(long dividend, long divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static long compress(long x, long mask) {
        long result = 0;
        for (long bit = 1; mask != 0; mask &= mask - 1, bit <<= 1) {
            result |= (x & mask & -mask) != 0 ? bit : 0;
        }
        return result;
    }

    public static long expand(long x, long mask) {
        long result = 0;
        for (; mask != 0; mask &= mask - 1, x >>>= 1) {
            result |= (x & 1) * (mask & -mask);
        }
        return result;
    }
}
