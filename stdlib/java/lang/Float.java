package java.lang;

/** The box of {@code float}. */
public final class Float extends Number implements Comparable<Float> {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MAX_VALUE = 3.4028235E38f;
    public static final float MIN_NORMAL = 1.17549435E-38f;
    public static final float MIN_VALUE = 1.4E-45f;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final int PRECISION = 24;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final Class<Float> TYPE = float.class;

    private final float value;

    public Float(float value) {
        this.value = value;
    }

    public Float(double value) {
        this.value = (float) value;
    }

    public Float(String text) throws NumberFormatException {
        value = parseFloat(text);
    }

    public static native Float valueOf(float value);

    public static Float valueOf(String text) throws NumberFormatException {
        return new Float(parseFloat(text));
    }

    public static float parseFloat(String text) throws NumberFormatException {
        return (float) Double.parse(text, true);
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
        return value;
    }

    public double doubleValue() {
        return value;
    }

    public boolean isNaN() {
        return value != value;
    }

    public static boolean isNaN(float x) {
        return x != x;
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static boolean isInfinite(float x) {
        return x > MAX_VALUE || x < -MAX_VALUE;
    }

    public static boolean isFinite(float x) {
        return x <= MAX_VALUE && x >= -MAX_VALUE;
    }

    public String toString() {
        return String.valueOf(value);
    }

    public static String toString(float x) {
        return String.valueOf(x);
    }

    public int hashCode() {
        return hashCode(value);
    }

    public static int hashCode(float x) {
        return Integer.hashCode(floatToIntBits(x));
    }

    public boolean equals(Object other) {
        return other instanceof Float that && compare(value, that.value) == 0;
    }

    public int compareTo(Float other) {
        return compare(value, other.value);
    }

    public static int compare(float x, float y) {
        return x < y ? -1 : x > y ? 1 : Integer.compare(floatToIntBits(x), floatToIntBits(y));
    }

    public static int floatToIntBits(float x) {
        return x != x ? 0x7fc00000 : floatToRawIntBits(x);
    }

    public static native int floatToRawIntBits(float x);

    public static native float intBitsToFloat(int bits);

    public static float sum(float a, float b) {
        return a + b;
    }

    public static float max(float a, float b) {
        return Math.max(a, b);
    }

    public static float min(float a, float b) {
        return Math.min(a, b);
    }

    public static String toHexString(float x) {
        if (x == 0 || !(Math.abs(x) < MIN_NORMAL)) {
            return Double.toHexString(x);
        }
        return Double.toHexString(Math.scalb((double) x, Double.MIN_EXPONENT - MIN_EXPONENT))
                .replace("p-1022", "p-126");
    }
}
