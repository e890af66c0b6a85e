package java.math;

/** The runtime's arithmetic on numbers held as their sign and then their magnitude, from the lowest word up. */
final class Words {
    private Words() {}

    static native int[] add(int[] a, int[] b);
    static native int[] subtract(int[] a, int[] b);
    static native int[] multiply(int[] a, int[] b);
    static native int[] divide(int[] a, int[] nonZero);
    static native int[] remainder(int[] a, int[] nonZero);
    static native int[] and(int[] a, int[] b);
    static native int[] or(int[] a, int[] b);
    static native int[] xor(int[] a, int[] b);
    static native int[] gcd(int[] a, int[] b);
    /** Zero if there is none. */
    static native int[] inverse(int[] a, int[] modulus);
    static native int[] shift(int[] a, long left);
    static native int[] pow(int[] a, int exponent);
    static native int[] modPow(int[] a, int[] exponent, int[] modulus);
    static native int[] sqrt(int[] a);
    static native boolean isPrime(int[] a);
    static native int compare(int[] a, int[] b);
    static native String toText(int[] a, int radix);
    static native int[] fromDigits(byte[] digits, int radix);
    static native byte[] toBytes(int[] a);
    static native int[] fromBytes(byte[] twosComplement);
}
