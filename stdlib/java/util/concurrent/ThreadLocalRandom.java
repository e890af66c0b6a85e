package java.util.concurrent;

import java.util.Random;

/** The generator of the one thread. It cannot be seeded. */
public final class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom CURRENT = new ThreadLocalRandom();

    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() {
        return CURRENT;
    }

    public void setSeed(long seed) {
        if (CURRENT != null) {
            throw new UnsupportedOperationException();
        }
        super.setSeed(seed);
    }
}
