package brvm.security;

import brvm.vm.Vm;
import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;

/** The built-in digests, whose sums a native works out from all the input at once. */
public final class Digests extends MessageDigest implements Cloneable {
    private final String standardName;
    private ByteArrayOutputStream input = new ByteArrayOutputStream();

    private Digests(String name, String standardName) {
        super(name);
        this.standardName = standardName;
    }

    /** Null for an algorithm that brvm lacks. */
    public static native byte[] sum(String algorithm, byte[] input);

    /** Null for a name that a JDK does not know either. */
    public static MessageDigest find(String name) {
        String standard = name.toUpperCase().replace("SHA-", "SHA");
        standard = standard.equals("SHA") ? "SHA1" : standard;
        if (sum(standard, new byte[0]) != null) {
            return new Digests(name, standard);
        }
        if (standard.equals("MD2") || standard.startsWith("SHA3-") || standard.startsWith("SHAKE")) {
            throw Vm.unsupported("the digest " + name);
        }
        return null;
    }

    protected void engineUpdate(byte b) {
        input.write(b);
    }

    protected void engineUpdate(byte[] bytes, int offset, int length) {
        input.write(bytes, offset, length);
    }

    protected byte[] engineDigest() {
        byte[] sum = sum(standardName, input.toByteArray());
        input.reset();
        return sum;
    }

    protected void engineReset() {
        input.reset();
    }

    protected int engineGetDigestLength() {
        return sum(standardName, new byte[0]).length;
    }

    public Object clone() {
        Digests copy = new Digests(getAlgorithm(), standardName);
        copy.update(input.toByteArray());
        return copy;
    }
}
