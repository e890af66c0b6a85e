package javax.crypto.spec;

import java.security.spec.AlgorithmParameterSpec;

/** An initialisation vector, and the bits of an authentication tag. */
public class GCMParameterSpec implements AlgorithmParameterSpec {
    private final int tagBits;
    private final IvParameterSpec iv;

    public GCMParameterSpec(int tagBits, byte[] iv) {
        this(tagBits, iv, 0, iv.length);
    }

    public GCMParameterSpec(int tagBits, byte[] iv, int offset, int length) {
        this.tagBits = tagBits;
        this.iv = new IvParameterSpec(iv, offset, length);
    }

    public int getTLen() {
        return tagBits;
    }

    public byte[] getIV() {
        return iv.getIV();
    }
}
