package java.security;

import brvm.security.Digests;
import brvm.vm.Vm;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Random numbers from SHA-256 in counter mode. The seed is the VM's, so every lap gets the same ones. */
public class SecureRandom extends Random {
    private final ByteBuffer state = ByteBuffer.allocate(24).putLong(Vm.seed()).putLong(Vm.seed());
    private ByteBuffer unused = ByteBuffer.allocate(0);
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
        state.putLong(0, state.getLong(0) ^ seed);
    }

    private byte nextByte() {
        if (!unused.hasRemaining()) {
            unused = ByteBuffer.wrap(Digests.find("SHA-256").digest(state.putLong(16, state.getLong(16) + 1).array()));
        }
        return unused.get();
    }

    public void nextBytes(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = nextByte();
        }
    }

    protected final int next(int bits) {
        byte[] bytes = new byte[4];
        nextBytes(bytes);
        return (int) ((ByteBuffer.wrap(bytes).getInt() & 0xffffffffL) >>> 32 - bits);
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
