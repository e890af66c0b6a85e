package java.util;

import brvm.vm.Vm;
import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The 48-bit linear congruential generator that the Java platform specifies. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;
    private long state;
    /** The polar method makes two values at a time. */
    private double spareGaussian;
    private boolean hasSpareGaussian;

    public Random() {
        this(Vm.seed());
    }

    public Random(long seed) {
        setSeed(seed);
    }

    public static Random from(RandomGenerator generator) {
        if (generator instanceof Random random) {
            return random;
        }
        return new Adapter(Objects.requireNonNull(generator));
    }

    public void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
        hasSpareGaussian = false;
    }

    protected int next(int bits) {
        long next = (state * MULTIPLIER + 0xB) & MASK;
        state = next;
        return (int) (next >>> (48 - bits));
    }

    public int nextInt() {
        return next(32);
    }

    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        int bits = next(31);
        if ((bound & (bound - 1)) == 0) {
            return (int) ((long) bound * bits >> 31);
        }
        int value = bits % bound;
        while (bits - value + (bound - 1) < 0) {
            bits = next(31);
            value = bits % bound;
        }
        return value;
    }

    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    public boolean nextBoolean() {
        return next(1) != 0;
    }

    public float nextFloat() {
        return next(24) * 0x1.0p-24f;
    }

    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) * 0x1.0p-53;
    }

    public void nextBytes(byte[] bytes) {
        int bits = 0;
        for (int i = 0; i < bytes.length; i++) {
            bits = i % 4 == 0 ? nextInt() : bits >> 8;
            bytes[i] = (byte) bits;
        }
    }

    public double nextGaussian() {
        if (hasSpareGaussian) {
            hasSpareGaussian = false;
            return spareGaussian;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square != 0) {
                double scale = StrictMath.sqrt(-2 * StrictMath.log(square) / square);
                spareGaussian = y * scale;
                hasSpareGaussian = true;
                return x * scale;
            }
        }
    }

    private static final class Adapter extends Random {
        private final RandomGenerator generator;

        Adapter(RandomGenerator generator) {
            super(0);
            this.generator = generator;
        }

        public void setSeed(long seed) {
            if (generator != null) {
                throw new UnsupportedOperationException();
            }
        }

        public int nextInt() {
            return generator.nextInt();
        }

        public int nextInt(int bound) {
            return generator.nextInt(bound);
        }

        public long nextLong() {
            return generator.nextLong();
        }

        public boolean nextBoolean() {
            return generator.nextBoolean();
        }

        public float nextFloat() {
            return generator.nextFloat();
        }

        public double nextDouble() {
            return generator.nextDouble();
        }

        public void nextBytes(byte[] bytes) {
            generator.nextBytes(bytes);
        }

        public double nextGaussian() {
            return generator.nextGaussian();
        }
    }
}
