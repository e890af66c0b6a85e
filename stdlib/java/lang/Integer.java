package java.lang;

/** The box of {@code int}. */
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = -2147483648;
    public static final int MAX_VALUE = 2147483647;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final Class<Integer> TYPE = int.class;

    private final int value;

    public Integer(int value) {
        this.value = value;
    }

    public Integer(String text) throws NumberFormatException {
        value = parseInt(text);
    }

    public static native Integer valueOf(int value);

    public static Integer valueOf(String text) throws NumberFormatException {
        return valueOf(parseInt(text));
    }

    public static Integer valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseInt(text, radix));
    }

    public byte byteValue() {
        return (byte) value;
    }

    public short shortValue() {
        return (short) value;
    }

    public int intValue() {
        return value;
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

    public static String toString(int value) {
        return String.valueOf(value);
    }

    public int hashCode() {
        return value;
    }

    public static int hashCode(int value) {
        return value;
    }

    public boolean equals(Object other) {
        return other instanceof Integer that && value == that.value;
    }

    public int compareTo(Integer other) {
        int y = other.value;
        return value < y ? -1 : value > y ? 1 : 0;
    }

    public static int compare(int x, int y) {
        return x < y ? -1 : x > y ? 1 : 0;
    }

    public static int compareUnsigned(int x, int y) {
        return compare(x ^ MIN_VALUE, y ^ MIN_VALUE);
    }

    public static int parseInt(String text) throws NumberFormatException {
        return (int) Integers.parse(text, 10, MAX_VALUE);
    }

    public static int parseInt(String text, int radix) throws NumberFormatException {
        return (int) Integers.parse(text, radix, MAX_VALUE);
    }

    public static int parseInt(CharSequence text, int begin, int end, int radix) throws NumberFormatException {
        return (int) Integers.parse(text, begin, end, radix, MAX_VALUE);
    }

    public static int parseUnsignedInt(String text) throws NumberFormatException {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(String text, int radix) throws NumberFormatException {
        return (int) Integers.parseUnsigned(text, radix, 0xffffffffL);
    }

    public static int parseUnsignedInt(CharSequence text, int begin, int end, int radix) throws NumberFormatException {
        return parseUnsignedInt(text.subSequence(begin, end).toString(), radix);
    }

    public static Integer decode(String text) throws NumberFormatException {
        return valueOf((int) Integers.decode(text, MAX_VALUE));
    }

    public static Integer getInteger(String name) {
        return getInteger(name, null);
    }

    public static Integer getInteger(String name, int fallback) {
        return getInteger(name, valueOf(fallback));
    }

    public static Integer getInteger(String name, Integer fallback) {
        Long found = Integers.property(name, MAX_VALUE);
        return found == null ? fallback : valueOf(found.intValue());
    }

    public static String toString(int value, int radix) {
        return Integers.text(value, radix);
    }

    public static String toUnsignedString(int value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(int value, int radix) {
        return Integers.unsignedText(toUnsignedLong(value), radix);
    }

    public static String toHexString(int value) {
        return toUnsignedString(value, 16);
    }

    public static String toOctalString(int value) {
        return toUnsignedString(value, 8);
    }

    public static String toBinaryString(int value) {
        return toUnsignedString(value, 2);
    }

    public static int sum(int a, int b) {
        return a + b;
    }

    public static int max(int a, int b) {
        return a > b ? a : b;
    }

    public static int min(int a, int b) {
        return a < b ? a : b;
    }

    public static int signum(int x) {
        return compare(x, 0);
    }

    public static native int bitCount(int x);

    public static native int numberOfLeadingZeros(int x);

    public static native int numberOfTrailingZeros(int x);

    public static native int reverse(int x);

    public static native int reverseBytes(int x);

    public static int highestOneBit(int x) {
        return x == 0 ? 0 : 1 << 31 - numberOfLeadingZeros(x);
    }

    public static int lowestOneBit(int x) {
        return x & -x;
    }

    public static int rotateLeft(int x, int distance) {
        return x << distance | x >>> 32 - distance;
    }

    public static int rotateRight(int x, int distance) {
        return x >>> distance | x << 32 - distance;
    }

    public static long toUnsignedLong(int x) {
        return x & 0xffffffffL;
    }

    public static int divideUnsigned(int dividend, int divisor) {
        return (int) (toUnsignedLong(dividend) / toUnsignedLong(divisor));
    }

    public static int remainderUnsigned(int dividend, int divisor) {
        return (int) (toUnsignedLong(dividend) % toUnsignedLong(divisor));
    }

    public static int compress(int x, int mask) {
        return (int) Long.compress(x, toUnsignedLong(mask));
    }

    public static int expand(int x, int mask) {
        return (int) Long.expand(x, toUnsignedLong(mask));
    }
}
