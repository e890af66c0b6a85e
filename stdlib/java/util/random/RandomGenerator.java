package java.util.random;

import brvm.util.RandomValues;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A source of random values, all derived from {@code nextLong} unless a generator says otherwise. */
public interface RandomGenerator {
    /** Unseeded generators of different algorithms cannot be told apart by their values, so one serves for all. */
    static RandomGenerator of(String name) {
        if (name.equals("Random") || name.equals("SecureRandom")) {
            return new Random();
        }
        if (!RandomValues.isAlgorithm(name)) {
            throw new IllegalArgumentException(
                    "No implementation of the random number generator algorithm \"" + name + "\" is available");
        }
        return getDefault();
    }

    static RandomGenerator getDefault() {
        return new SplittableRandom();
    }

    default boolean isDeprecated() {
        return false;
    }

    long nextLong();

    default int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    default boolean nextBoolean() {
        return nextInt() < 0;
    }

    default float nextFloat() {
        return (nextInt() >>> 8) * 0x1.0p-24f;
    }

    default double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    default void nextBytes(byte[] bytes) {
        long bits = 0;
        for (int i = 0; i < bytes.length; i++) {
            bits = i % 8 == 0 ? nextLong() : bits >>> 8;
            bytes[i] = (byte) bits;
        }
    }

    default int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        return RandomValues.between(this, 0, bound);
    }

    default int nextInt(int origin, int bound) {
        RandomValues.checkRange(origin < bound);
        return RandomValues.between(this, origin, bound);
    }

    default long nextLong(long bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        return RandomValues.between(this, 0, bound);
    }

    default long nextLong(long origin, long bound) {
        RandomValues.checkRange(origin < bound);
        return RandomValues.between(this, origin, bound);
    }

    default float nextFloat(float bound) {
        if (!(bound > 0 && Float.isFinite(bound))) {
            throw new IllegalArgumentException("bound must be finite and positive");
        }
        return RandomValues.between(this, 0, bound);
    }

    default float nextFloat(float origin, float bound) {
        RandomValues.checkFiniteRange(origin, bound);
        return RandomValues.between(this, origin, bound);
    }

    default double nextDouble(double bound) {
        if (!(bound > 0 && Double.isFinite(bound))) {
            throw new IllegalArgumentException("bound must be finite and positive");
        }
        return RandomValues.between(this, 0, bound);
    }

    default double nextDouble(double origin, double bound) {
        RandomValues.checkFiniteRange(origin, bound);
        return RandomValues.between(this, origin, bound);
    }

    default double nextGaussian() {
        return RandomValues.gaussian(this);
    }

    default double nextGaussian(double mean, double deviation) {
        if (deviation < 0) {
            throw new IllegalArgumentException("standard deviation must be non-negative");
        }
        return mean + deviation * RandomValues.gaussian(this);
    }

    default double nextExponential() {
        return -StrictMath.log(1 - nextDouble());
    }

    default IntStream ints() {
        return IntStream.generate(() -> nextInt());
    }

    default IntStream ints(int origin, int bound) {
        RandomValues.checkRange(origin < bound);
        return IntStream.generate(() -> RandomValues.between(this, origin, bound));
    }

    default IntStream ints(long count) {
        return ints().limit(RandomValues.checkCount(count));
    }

    default IntStream ints(long count, int origin, int bound) {
        RandomValues.checkCount(count);
        return ints(origin, bound).limit(count);
    }

    default LongStream longs() {
        return LongStream.generate(() -> nextLong());
    }

    default LongStream longs(long origin, long bound) {
        RandomValues.checkRange(origin < bound);
        return LongStream.generate(() -> RandomValues.between(this, origin, bound));
    }

    default LongStream longs(long count) {
        return longs().limit(RandomValues.checkCount(count));
    }

    default LongStream longs(long count, long origin, long bound) {
        RandomValues.checkCount(count);
        return longs(origin, bound).limit(count);
    }

    default DoubleStream doubles() {
        return DoubleStream.generate(() -> nextDouble());
    }

    default DoubleStream doubles(double origin, double bound) {
        RandomValues.checkFiniteRange(origin, bound);
        return DoubleStream.generate(() -> RandomValues.between(this, origin, bound));
    }

    default DoubleStream doubles(long count) {
        return doubles().limit(RandomValues.checkCount(count));
    }

    default DoubleStream doubles(long count, double origin, double bound) {
        RandomValues.checkCount(count);
        return doubles(origin, bound).limit(count);
    }
}
