package brvm.util;

import java.util.List;
import java.util.random.RandomGenerator;

/** Turns a generator's uniform bits into values in a range, drawing as often as the JDK does. */
public final class RandomValues {
    private RandomValues() {}

    public static boolean isAlgorithm(String name) {
        return List
                .of("SplittableRandom", "L32X64MixRandom", "L64X128MixRandom", "L64X128StarStarRandom",
                        "L64X256MixRandom", "L64X1024MixRandom", "L128X128MixRandom", "L128X256MixRandom",
                        "L128X1024MixRandom", "Xoroshiro128PlusPlus", "Xoshiro256PlusPlus")
                .contains(name);
    }

    public static void checkRange(boolean ascending) {
        if (!ascending) {
            throw new IllegalArgumentException("bound must be greater than origin");
        }
    }

    public static void checkFiniteRange(double origin, double bound) {
        checkRange(origin < bound && Double.isFinite(origin) && Double.isFinite(bound));
    }

    public static long checkCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("size must be non-negative");
        }
        return count;
    }

    public static int between(RandomGenerator random, int origin, int bound) {
        int width = bound - origin;
        int bits = random.nextInt();
        if ((width & (width - 1)) == 0) {
            return origin + (bits & (width - 1));
        }
        if (width < 0) {
            while (bits < origin || bits >= bound) {
                bits = random.nextInt();
            }
            return bits;
        }
        // A draw from the last, partial copy of the range would favour low values.
        while ((bits >>> 1) - (bits >>> 1) % width + (width - 1) < 0) {
            bits = random.nextInt();
        }
        return origin + (bits >>> 1) % width;
    }

    public static long between(RandomGenerator random, long origin, long bound) {
        long width = bound - origin;
        long bits = random.nextLong();
        if ((width & (width - 1)) == 0) {
            return origin + (bits & (width - 1));
        }
        if (width < 0) {
            while (bits < origin || bits >= bound) {
                bits = random.nextLong();
            }
            return bits;
        }
        // A draw from the last, partial copy of the range would favour low values.
        while ((bits >>> 1) - (bits >>> 1) % width + (width - 1) < 0) {
            bits = random.nextLong();
        }
        return origin + (bits >>> 1) % width;
    }

    public static float between(RandomGenerator random, float origin, float bound) {
        float share = random.nextFloat();
        float value = Float.isInfinite(bound - origin) ? (share * (bound / 2 - origin / 2) + origin / 2) * 2
                                                       : share * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    public static double between(RandomGenerator random, double origin, double bound) {
        double share = random.nextDouble();
        double value = Double.isInfinite(bound - origin) ? (share * (bound / 2 - origin / 2) + origin / 2) * 2
                                                         : share * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    /** The Box-Muller transform. */
    public static double gaussian(RandomGenerator random) {
        return StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }
}
