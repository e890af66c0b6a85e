package java.security;

import brvm.security.Digests;
import brvm.vm.Vm;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Random numbers from SHA-512 in counter mode. The seed is the VM's, so every lap gets the same ones. */
public class SecureRandom extends Random {
    /** Sixteen bytes of seed, and then the count. */
    private final byte[] counter = ByteBuffer.allocate(24).putLong(Vm.seed()).putLong(Vm.seed()).array();
    private byte[] block = new byte[0];
    private int used;
    private String algorithm = "NativePRNG";

    public SecureRandom() {
        super(0);
    }

    public SecureRandom(byte[] seed) {
        this();
        setSeed(seed);
    }

    public static SecureRandom getInstance(String algorithm) throws NoSuchAlgorithmException {
        if (!List.of("SHA1PRNG", "DRBG", "NATIVEPRNG", "NATIVEPRNGBLOCKING", "NATIVEPRNGNONBLOCKING")
                        .contains(algorithm.toUpperCase())) {
            throw new NoSuchAlgorithmException(algorithm + " SecureRandom not available");
        }
        SecureRandom random = new SecureRandom();
        random.algorithm = algorithm;
        return random;
    }

    public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
        return getInstance("NativePRNGBlocking");
    }

    public String getAlgorithm() {
        return algorithm;
    }

    public void setSeed(byte[] seed) {
        setSeed(Arrays.hashCode(Objects.requireNonNull(seed)) | 1L << 32);
    }

    /** Adds to the seed. The superclass's constructor comes here with zero, before there is a state. */
    public void setSeed(long seed) {
        if (seed == 0) {
            return;
        }
        if (algorithm.equalsIgnoreCase("SHA1PRNG")) {
            throw Vm.unsupported("the sequence of a seeded SHA1PRNG");
        }
        ByteBuffer.wrap(counter).putLong(ByteBuffer.wrap(counter).getLong() ^ seed);
    }

    public void nextBytes(byte[] bytes) {
        for (int filled = 0, count; filled < bytes.length; filled += count) {
            if (used == block.length) {
                for (int i = 16; ++counter[i] == 0;) {
                    i++;
                }
                block = Digests.sum("SHA512", counter);
                used = 0;
            }
            count = Math.min(bytes.length - filled, block.length - used);
            System.arraycopy(block, used, bytes, filled, count);
            used += count;
        }
    }

    protected final int next(int bits) {
        byte[] four = new byte[4];
        nextBytes(four);
        return bits == 0
                ? 0
                : (four[0] << 24 | (four[1] & 0xff) << 16 | (four[2] & 0xff) << 8 | four[3] & 0xff) >>> 32 - bits;
    }

    public byte[] generateSeed(int count) {
        byte[] bytes = new byte[count];
        nextBytes(bytes);
        return bytes;
    }

    public String toString() {
        return algorithm;
    }
}
