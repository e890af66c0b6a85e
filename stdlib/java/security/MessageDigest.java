package java.security;

import brvm.security.Digests;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** A cryptographic hash function. */
public abstract class MessageDigest {
    private final String algorithm;

    protected MessageDigest(String algorithm) {
        this.algorithm = algorithm;
    }

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        MessageDigest found = Digests.find(Objects.requireNonNull(algorithm, "null algorithm name"));
        if (found == null) {
            throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
        }
        return found;
    }

    protected abstract void engineUpdate(byte b);

    protected abstract void engineUpdate(byte[] bytes, int offset, int length);

    protected abstract byte[] engineDigest();

    protected abstract void engineReset();

    protected int engineGetDigestLength() {
        return 0;
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getDigestLength() {
        return engineGetDigestLength();
    }

    public void update(byte b) {
        engineUpdate(b);
    }

    public void update(byte[] bytes) {
        engineUpdate(bytes, 0, bytes.length);
    }

    public void update(byte[] bytes, int offset, int length) {
        if (bytes == null || bytes.length - offset < length) {
            throw new IllegalArgumentException(bytes == null ? "No input buffer given" : "Input buffer too short");
        }
        engineUpdate(bytes, offset, length);
    }

    public final void update(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            engineUpdate(bytes.get());
        }
    }

    public byte[] digest() {
        return engineDigest();
    }

    public byte[] digest(byte[] bytes) {
        update(bytes);
        return digest();
    }

    public int digest(byte[] target, int offset, int length) throws DigestException {
        if (length < getDigestLength()) {
            throw new DigestException("Length must be at least " + getDigestLength() + " for " + algorithm + "digests");
        }
        byte[] digest = digest();
        System.arraycopy(digest, 0, target, offset, digest.length);
        return digest.length;
    }

    public void reset() {
        engineReset();
    }

    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }

    public static boolean isEqual(byte[] a, byte[] b) {
        return Arrays.equals(a, b);
    }
}
