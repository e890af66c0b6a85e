package java.math;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;

/** An integer of any size. One that fits a {@code long} is held as one, and most of its arithmetic stays in Java. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(0L);
    public static final BigInteger ONE = new BigInteger(1L);
    public static final BigInteger TWO = new BigInteger(2L);
    public static final BigInteger TEN = new BigInteger(10L);

    /** The lowest 64 bits. */
    private final long low;
    /** As {@link Words} has them, or null if the magnitude is below 2^63. */
    private final int[] large;

    private BigInteger(long value) {
        low = value;
        large = value == Long.MIN_VALUE ? wordsOf(value) : null;
    }

    private BigInteger(int[] words) {
        long magnitude =
                (words.length > 1 ? words[1] & 0xffffffffL : 0) | (words.length > 2 ? (long) words[2] << 32 : 0);
        low = words[0] * magnitude;
        large = words.length > 3 || magnitude < 0 ? words : null;
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(parse(text, radix));
    }

    public BigInteger(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public BigInteger(byte[] bytes, int offset, int length) {
        this(signed(bytes, offset, length));
    }

    public BigInteger(int signum, byte[] magnitude) {
        this(signum, magnitude, 0, magnitude.length);
    }

    public BigInteger(int signum, byte[] magnitude, int offset, int length) {
        this(unsigned(signum, magnitude, offset, length));
    }

    public BigInteger(int bits, Random random) {
        this(1, randomBytes(bits, random));
    }

    public BigInteger(int bitLength, int certainty, Random random) {
        this(probablePrime(bitLength, random).words());
    }

    private static int[] parse(String text, int radix) {
        int length = text.length();
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        if (start == length) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        while (start < length && Character.digit(text.charAt(start), radix) == 0) {
            start++;
        }
        byte[] digits = new byte[length - start];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = (byte) Character.digit(text.charAt(start + i), radix);
            if (digits[i] < 0) {
                // The JDK's message quotes the group of digits, counted from the right, that it tried as an int.
                int size = Integer.toString(Integer.MAX_VALUE, radix).length() - 1;
                int end = length - (digits.length - 1 - i) / size * size;
                Integer.parseInt(text.substring(Math.max(start, end - size), end), radix);
            }
        }
        int[] words = Words.fromDigits(digits, radix);
        if (text.charAt(0) == '-') {
            words[0] = -words[0];
        }
        return words;
    }

    private static int[] signed(byte[] bytes, int offset, int length) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return Words.fromBytes(Arrays.copyOfRange(bytes, offset, offset + length));
    }

    private static int[] unsigned(int signum, byte[] magnitude, int offset, int length) {
        if (signum < -1 || signum > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        Objects.checkFromIndexSize(offset, length, magnitude.length);
        byte[] padded = new byte[length + 1];
        System.arraycopy(magnitude, offset, padded, 1, length);
        int[] words = Words.fromBytes(padded);
        if (signum == 0 && words[0] != 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
        words[0] *= signum;
        return words;
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[(int) ((bits + 7L) / 8)];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= 0xff >> (-bits & 7);
        }
        return bytes;
    }

    public static BigInteger probablePrime(int bitLength, Random random) {
        if (bitLength < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger prime =
                    new BigInteger(bitLength, random).setBit(bitLength - 1).subtract(ONE).nextProbablePrime();
            if (prime.bitLength() == bitLength) {
                return prime;
            }
        }
    }

    public static BigInteger valueOf(long value) {
        // Programs do compare these by identity, which works on the JDK.
        if (value >>> 4 == 0) {
            if (value == 0) {
                return ZERO;
            }
            if (value == 1) {
                return ONE;
            }
            if (value == 2) {
                return TWO;
            }
            if (value == 10) {
                return TEN;
            }
        }
        return new BigInteger(value);
    }

    private static int[] wordsOf(long value) {
        long magnitude = Math.abs(value);
        int sign = Long.signum(value);
        if (magnitude >>> 32 != 0) {
            return new int[] {sign, (int) magnitude, (int) (magnitude >>> 32)};
        }
        return value == 0 ? new int[1] : new int[] {sign, (int) magnitude};
    }

    private int[] words() {
        return large != null ? large : wordsOf(low);
    }

    private static BigInteger of(int[] words) {
        return words[0] == 0 ? ZERO : new BigInteger(words);
    }

    public BigInteger add(BigInteger other) {
        long sum = low + other.low;
        return large == null && other.large == null && ((low ^ sum) & (other.low ^ sum)) >= 0
                ? valueOf(sum)
                : of(Words.add(words(), other.words()));
    }

    public BigInteger subtract(BigInteger other) {
        long difference = low - other.low;
        return large == null && other.large == null && ((low ^ other.low) & (low ^ difference)) >= 0
                ? valueOf(difference)
                : of(Words.subtract(words(), other.words()));
    }

    public BigInteger multiply(BigInteger other) {
        return large == null && other.large == null && Math.abs((double) low * other.low) < 9e18
                ? valueOf(low * other.low)
                : of(Words.multiply(words(), other.words()));
    }

    public BigInteger parallelMultiply(BigInteger other) {
        return multiply(other);
    }

    /** Whether a long's division will do. */
    private boolean checkDivisor(BigInteger divisor) {
        if (divisor.low == 0 && divisor.large == null) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        return large == null && divisor.large == null;
    }

    public BigInteger divide(BigInteger divisor) {
        return checkDivisor(divisor) ? valueOf(low / divisor.low) : of(Words.divide(words(), divisor.words()));
    }

    public BigInteger remainder(BigInteger divisor) {
        return checkDivisor(divisor) ? valueOf(low % divisor.low) : of(Words.remainder(words(), divisor.words()));
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        BigInteger quotient = divide(divisor);
        return new BigInteger[] {quotient, subtract(quotient.multiply(divisor))};
    }

    private static void checkModulus(BigInteger modulus) {
        if (modulus.signum() <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
    }

    public BigInteger mod(BigInteger modulus) {
        checkModulus(modulus);
        BigInteger rest = remainder(modulus);
        return rest.signum() < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        checkModulus(modulus);
        BigInteger base = exponent.signum() < 0 ? modInverse(modulus) : mod(modulus);
        return of(Words.modPow(base.words(), exponent.abs().words(), modulus.words()));
    }

    public BigInteger modInverse(BigInteger modulus) {
        BigInteger inverse = of(Words.inverse(mod(modulus).words(), modulus.words()));
        if (inverse.signum() == 0 && !modulus.equals(ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return inverse;
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        return of(Words.pow(words(), exponent));
    }

    public BigInteger sqrt() {
        if (signum() < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        return of(Words.sqrt(words()));
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) {
        return of(Words.gcd(words(), other.words()));
    }

    public BigInteger abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigInteger negate() {
        return ZERO.subtract(this);
    }

    public int signum() {
        return large != null ? large[0] : low > 0 ? 1 : low < 0 ? -1 : 0;
    }

    public BigInteger shiftLeft(int distance) {
        return shift(distance);
    }

    public BigInteger shiftRight(int distance) {
        return shift(-(long) distance);
    }

    private BigInteger shift(long left) {
        if (large == null) {
            if (left <= 0 || low == 0) {
                return valueOf(low >> Math.min(-left, 63));
            }
            if (left < 63 && low << left >> left == low) {
                return valueOf(low << left);
            }
        }
        return of(Words.shift(words(), left));
    }

    public BigInteger and(BigInteger other) {
        return large == null && other.large == null ? valueOf(low & other.low) : of(Words.and(words(), other.words()));
    }

    public BigInteger or(BigInteger other) {
        return large == null && other.large == null ? valueOf(low | other.low) : of(Words.or(words(), other.words()));
    }

    public BigInteger xor(BigInteger other) {
        return large == null && other.large == null ? valueOf(low ^ other.low) : of(Words.xor(words(), other.words()));
    }

    public BigInteger not() {
        return negate().subtract(ONE);
    }

    public BigInteger andNot(BigInteger other) {
        return and(other.not());
    }

    private static int checkBit(int bit) {
        if (bit < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        return bit;
    }

    public boolean testBit(int bit) {
        if (checkBit(bit) < 64 || large == null) {
            return (low >> Math.min(bit, 63) & 1) != 0;
        }
        boolean inMagnitude = bit / 32 + 1 < large.length && (large[bit / 32 + 1] >> bit & 1) != 0;
        // Negation flips every bit above the lowest one that is set.
        return inMagnitude != (large[0] < 0 && bit > getLowestSetBit());
    }

    public BigInteger setBit(int bit) {
        return or(ONE.shift(checkBit(bit)));
    }

    public BigInteger clearBit(int bit) {
        return andNot(ONE.shift(checkBit(bit)));
    }

    public BigInteger flipBit(int bit) {
        return xor(ONE.shift(checkBit(bit)));
    }

    public int getLowestSetBit() {
        if (large == null) {
            return low == 0 ? -1 : Long.numberOfTrailingZeros(low);
        }
        int word = 1;
        while (large[word] == 0) {
            word++;
        }
        return 32 * (word - 1) + Integer.numberOfTrailingZeros(large[word]);
    }

    public int bitLength() {
        if (large == null) {
            return 64 - Long.numberOfLeadingZeros(low < 0 ? ~low : low);
        }
        int bits = 32 * (large.length - 1) - Integer.numberOfLeadingZeros(large[large.length - 1]);
        return large[0] < 0 && getLowestSetBit() == bits - 1 ? bits - 1 : bits;
    }

    public int bitCount() {
        int[] words = (signum() < 0 ? not() : this).words();
        int count = 0;
        for (int i = 1; i < words.length; i++) {
            count += Integer.bitCount(words[i]);
        }
        return count;
    }

    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || Words.isPrime(words());
    }

    public BigInteger nextProbablePrime() {
        if (signum() < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        if (compareTo(TWO) < 0) {
            return TWO;
        }
        BigInteger candidate = add(ONE).setBit(0);
        while (!candidate.isProbablePrime(1)) {
            candidate = candidate.add(TWO);
        }
        return candidate;
    }

    public int compareTo(BigInteger other) {
        if (other.large == null) {
            return large != null ? large[0] : low < other.low ? -1 : low == other.low ? 0 : 1;
        }
        return large == null ? -other.large[0] : Words.compare(large, other.large);
    }

    public boolean equals(Object other) {
        return other instanceof BigInteger number && low == number.low && compareTo(number) == 0;
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    public int hashCode() {
        int[] words = words();
        int hash = 0;
        for (int i = words.length - 1; i > 0; i--) {
            hash = 31 * hash + words[i];
        }
        return hash * words[0];
    }

    public String toString() {
        return large == null ? Long.toString(low) : Words.toText(large, 10);
    }

    public String toString(int radix) {
        return Words.toText(words(), radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix);
    }

    public byte[] toByteArray() {
        return Words.toBytes(words());
    }

    public int intValue() {
        return (int) low;
    }

    public long longValue() {
        return low;
    }

    public float floatValue() {
        return large == null ? (float) low : (float) ((float) leadingBits() * scaleOfLeadingBits());
    }

    public double doubleValue() {
        return large == null ? (double) low : leadingBits() * scaleOfLeadingBits();
    }

    /** The first 62 bits, made odd if any later one is set, which round as the whole number does. */
    private long leadingBits() {
        int dropped = bitLength() - 62;
        return shift(-dropped).low | (getLowestSetBit() < dropped ? 1 : 0);
    }

    private double scaleOfLeadingBits() {
        return Math.scalb(1.0, bitLength() - 62);
    }

    private long exact(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return low;
    }

    public long longValueExact() {
        return exact(64, "long");
    }

    public int intValueExact() {
        return (int) exact(32, "int");
    }

    public short shortValueExact() {
        return (short) exact(16, "short");
    }

    public byte byteValueExact() {
        return (byte) exact(8, "byte");
    }
}
