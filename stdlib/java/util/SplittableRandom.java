package java.util;

import brvm.vm.Vm;
import java.util.random.RandomGenerator;

/** The SplitMix generator of Steele, Lea and Flood. */
public final class SplittableRandom implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    private long state;
    private final long gamma;

    public SplittableRandom() {
        this(Vm.seed());
    }

    public SplittableRandom(long seed) {
        this(seed, GOLDEN_GAMMA);
    }

    private SplittableRandom(long seed, long gamma) {
        this.state = seed;
        this.gamma = gamma;
    }

    public long nextLong() {
        long z = state += gamma;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }

    public int nextInt() {
        long z = state += gamma;
        z = (z ^ z >>> 33) * 0x62a9d9ed799705f5L;
        return (int) ((z ^ z >>> 28) * 0xcb24d0a5c88c35b3L >>> 32);
    }

    public SplittableRandom split() {
        long seed = nextLong();
        long z = state += gamma;
        z = (z ^ z >>> 33) * 0xff51afd7ed558ccdL;
        z = (z ^ z >>> 33) * 0xc4ceb9fe1a85ec53L;
        z = (z ^ z >>> 33) | 1;
        // A gamma whose bits seldom alternate mixes badly.
        return new SplittableRandom(seed, Long.bitCount(z ^ z >>> 1) < 24 ? z ^ 0xaaaaaaaaaaaaaaaaL : z);
    }
}
