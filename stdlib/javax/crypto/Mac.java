package javax.crypto;

import brvm.security.Digests;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** Keyed hashes (RFC 2104). */
public class Mac implements Cloneable {
    private final String algorithm;
    private final MessageDigest digest;
    private byte[] key;

    private Mac(String algorithm, MessageDigest digest) {
        this.algorithm = algorithm;
        this.digest = digest;
    }

    public static final Mac getInstance(String algorithm) throws NoSuchAlgorithmException {
        MessageDigest digest = algorithm.toUpperCase().startsWith("HMAC") ? Digests.find(algorithm.substring(4)) : null;
        if (digest == null) {
            throw new NoSuchAlgorithmException("Algorithm " + algorithm + " not available");
        }
        return new Mac(algorithm, digest);
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getMacLength() {
        return digest.getDigestLength();
    }

    public final void init(Key secret) throws InvalidKeyException {
        int block = algorithm.contains("384") || algorithm.contains("512") ? 128 : 64;
        byte[] bytes = secret.getEncoded();
        digest.reset();
        key = Arrays.copyOf(bytes.length > block ? digest.digest(bytes) : bytes, block);
        reset();
    }

    private void begin(int mask) {
        digest.reset();
        for (byte b : key) {
            digest.update((byte) (b ^ mask));
        }
    }

    private MessageDigest started() {
        if (key == null) {
            throw new IllegalStateException("MAC not initialized");
        }
        return digest;
    }

    public final void reset() {
        if (key != null) {
            begin(0x36);
        }
    }

    public final void update(byte b) {
        started().update(b);
    }

    public final void update(byte[] bytes) {
        started().update(bytes);
    }

    public final void update(byte[] bytes, int offset, int length) {
        started().update(bytes, offset, length);
    }

    public final byte[] doFinal(byte[] bytes) {
        update(bytes);
        return doFinal();
    }

    public final byte[] doFinal() {
        byte[] inner = started().digest();
        begin(0x5c);
        byte[] outer = digest.digest(inner);
        reset();
        return outer;
    }

    public final Object clone() throws CloneNotSupportedException {
        Mac copy = new Mac(algorithm, (MessageDigest) digest.clone());
        copy.key = key;
        return copy;
    }
}
