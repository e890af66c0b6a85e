package javax.crypto;

import brvm.security.AesModes;
import brvm.vm.Vm;
import java.io.ByteArrayOutputStream;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;

/** AES in the modes ECB, CBC, CTR and GCM, on a whole message at a time. */
public class Cipher {
    public static final int ENCRYPT_MODE = 1;
    public static final int DECRYPT_MODE = 2;

    private final String transformation;
    private final String mode;
    private final boolean padded;
    private final ByteArrayOutputStream associated = new ByteArrayOutputStream();
    private AesModes aes;
    private boolean encrypts;
    private byte[] iv;
    private int tagLength;

    private Cipher(String transformation, String mode, boolean padded) {
        this.transformation = transformation;
        this.mode = mode;
        this.padded = padded;
    }

    public static final Cipher getInstance(String transformation)
            throws NoSuchAlgorithmException, NoSuchPaddingException {
        String name = transformation.equalsIgnoreCase("AES") ? "AES/ECB/PKCS5PADDING" : transformation.toUpperCase();
        return switch (name) {
            case "AES/ECB/PKCS5PADDING", "AES/CBC/PKCS5PADDING", "AES/ECB/NOPADDING", "AES/CBC/NOPADDING",
                    "AES/CTR/NOPADDING", "AES/GCM/NOPADDING" ->
                new Cipher(transformation, name.substring(4, 7), name.contains("PKCS5"));
            default -> throw Vm.unsupported("the cipher " + transformation);
        };
    }

    public final String getAlgorithm() {
        return transformation;
    }

    public final int getBlockSize() {
        return AesModes.BLOCK;
    }

    public final byte[] getIV() {
        return iv == null ? null : iv.clone();
    }

    public final void init(int operation, Key key) throws InvalidKeyException {
        try {
            init(operation, key, null);
        } catch (InvalidAlgorithmParameterException e) {
            throw new InvalidKeyException(e.getMessage());
        }
    }

    public final void init(int operation, Key key, AlgorithmParameterSpec parameters)
            throws InvalidKeyException, InvalidAlgorithmParameterException {
        if (operation != ENCRYPT_MODE && operation != DECRYPT_MODE) {
            throw new InvalidParameterException("Invalid operation mode");
        }
        byte[] bytes = key.getEncoded();
        if (bytes.length != 16 && bytes.length != 24 && bytes.length != 32) {
            throw new InvalidKeyException("Invalid AES key length: " + bytes.length + " bytes");
        }
        encrypts = operation == ENCRYPT_MODE;
        tagLength = parameters instanceof GCMParameterSpec spec ? spec.getTLen() / 8 : AesModes.BLOCK;
        if (tagLength < 12 || tagLength > AesModes.BLOCK) {
            throw new InvalidAlgorithmParameterException(
                    "Unsupported TLen value.  Must be one of {128, 120, 112, 104, 96}");
        }
        iv = startOf(parameters);
        aes = new AesModes(bytes);
        associated.reset();
    }

    private byte[] startOf(AlgorithmParameterSpec parameters) throws InvalidAlgorithmParameterException {
        boolean gcm = mode.equals("GCM");
        if (mode.equals("ECB")) {
            if (parameters != null) {
                throw new InvalidAlgorithmParameterException("ECB mode cannot use IV");
            }
            return null;
        }
        if (parameters == null && encrypts) {
            return new SecureRandom().generateSeed(gcm ? 12 : AesModes.BLOCK);
        }
        if (gcm && parameters instanceof GCMParameterSpec spec) {
            return spec.getIV();
        }
        if (gcm || !(parameters instanceof IvParameterSpec spec)) {
            throw new InvalidAlgorithmParameterException(
                    parameters == null ? "Parameters missing" : "Unsupported parameter: " + parameters);
        }
        if (spec.getIV().length != AesModes.BLOCK) {
            throw new InvalidAlgorithmParameterException("Wrong IV length: must be 16 bytes long");
        }
        return spec.getIV();
    }

    public final void updateAAD(byte[] bytes) {
        associated.writeBytes(bytes);
    }

    public final byte[] doFinal(byte[] input, int offset, int length)
            throws IllegalBlockSizeException, BadPaddingException {
        return doFinal(Arrays.copyOfRange(input, offset, offset + length));
    }

    public final byte[] doFinal(byte[] input) throws IllegalBlockSizeException, BadPaddingException {
        if (aes == null) {
            throw new IllegalStateException("Cipher not initialized");
        }
        if (mode.equals("CTR")) {
            return aes.count(iv, AesModes.BLOCK, input);
        }
        if (mode.equals("GCM")) {
            byte[] extra = associated.toByteArray();
            associated.reset();
            return aes.galois(encrypts, iv, tagLength, extra, input);
        }
        int added = padded && encrypts ? AesModes.BLOCK - input.length % AesModes.BLOCK : 0;
        byte[] blocks = Arrays.copyOf(input, input.length + added);
        Arrays.fill(blocks, input.length, blocks.length, (byte) added);
        if (blocks.length % AesModes.BLOCK != 0) {
            throw new IllegalBlockSizeException(padded
                            ? "Input length must be multiple of 16 when decrypting with padded cipher"
                            : "Input length not multiple of 16 bytes");
        }
        byte[] output = aes.chain(encrypts, iv, blocks);
        return padded && !encrypts && output.length > 0 ? unpad(output) : output;
    }

    private static byte[] unpad(byte[] bytes) throws BadPaddingException {
        int added = bytes[bytes.length - 1];
        boolean valid = added > 0 && added <= AesModes.BLOCK;
        for (int i = 1; valid && i <= added; i++) {
            valid = bytes[bytes.length - i] == added;
        }
        if (!valid) {
            throw new BadPaddingException("Given final block not properly padded");
        }
        return Arrays.copyOf(bytes, bytes.length - added);
    }
}
