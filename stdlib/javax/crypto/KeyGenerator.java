package javax.crypto;

import brvm.vm.Vm;
import java.security.InvalidParameterException;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import javax.crypto.spec.SecretKeySpec;

/** Makes random AES keys. */
public class KeyGenerator {
    private SecureRandom random = new SecureRandom();
    private int bits = 256;

    private KeyGenerator() {}

    public static final KeyGenerator getInstance(String algorithm) throws NoSuchAlgorithmException {
        if (!algorithm.equalsIgnoreCase("AES")) {
            throw Vm.unsupported("generating keys for " + algorithm);
        }
        return new KeyGenerator();
    }

    public final String getAlgorithm() {
        return "AES";
    }

    public final void init(SecureRandom random) {
        this.random = random;
    }

    public final void init(int bits, SecureRandom random) {
        init(bits);
        init(random);
    }

    public final void init(int bits) {
        if (bits != 128 && bits != 192 && bits != 256) {
            throw new InvalidParameterException("Wrong keysize: must be equal to 128, 192 or 256");
        }
        this.bits = bits;
    }

    public final SecretKey generateKey() {
        return new SecretKeySpec(random.generateSeed(bits / 8), "AES");
    }
}
