package javax.crypto.spec;

import java.security.spec.KeySpec;
import java.util.Arrays;
import javax.crypto.SecretKey;

/** A secret key given as bytes. */
public class SecretKeySpec implements KeySpec, SecretKey {
    private final byte[] key;
    private final String algorithm;

    public SecretKeySpec(byte[] key, String algorithm) {
        this(key, 0, key == null ? 0 : key.length, algorithm);
    }

    public SecretKeySpec(byte[] key, int offset, int length, String algorithm) {
        if (key == null || algorithm == null) {
            throw new IllegalArgumentException("Missing argument");
        }
        if (key.length == 0 || key.length - offset < length) {
            throw new IllegalArgumentException(key.length == 0 ? "Empty key" : "Invalid offset/length combination");
        }
        this.key = Arrays.copyOfRange(key, offset, offset + length);
        this.algorithm = algorithm;
    }

    public String getAlgorithm() {
        return algorithm;
    }

    public String getFormat() {
        return "RAW";
    }

    public byte[] getEncoded() {
        return key.clone();
    }

    public boolean equals(Object other) {
        return other instanceof SecretKey that && algorithm.equalsIgnoreCase(that.getAlgorithm())
                && Arrays.equals(key, that.getEncoded());
    }

    public int hashCode() {
        return Arrays.hashCode(key) ^ algorithm.toLowerCase().hashCode();
    }
}
