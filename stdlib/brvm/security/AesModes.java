package brvm.security;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.crypto.AEADBadTagException;

/** The modes of NIST SP 800-38A and 800-38D, over a native for one block. */
public final class AesModes {
    public static final int BLOCK = 16;

    private final byte[] key;

    public AesModes(byte[] key) {
        this.key = key;
    }

    private static native byte[] transform(byte[] key, byte[] block, boolean encrypt);

    private static byte[] xor(byte[] target, byte[] other) {
        for (int i = 0; other != null && i < target.length; i++) {
            target[i] ^= other[i];
        }
        return target;
    }

    /** CBC, or ECB if there is no vector. */
    public byte[] chain(boolean encrypt, byte[] iv, byte[] input) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        byte[] previous = iv;
        for (int at = 0; at < input.length; at += BLOCK) {
            byte[] block = Arrays.copyOfRange(input, at, at + BLOCK);
            byte[] result =
                    encrypt ? transform(key, xor(block, previous), true) : xor(transform(key, block, false), previous);
            output.writeBytes(result);
            previous = iv == null ? null : encrypt ? result : block;
        }
        return output.toByteArray();
    }

    private static byte[] next(byte[] counter, int width) {
        byte[] next = counter.clone();
        int at = BLOCK - 1;
        while (at >= BLOCK - width && ++next[at] == 0) {
            at--;
        }
        return next;
    }

    /** CTR, counting in the last {@code width} bytes. */
    public byte[] count(byte[] counter, int width, byte[] input) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (; stream.size() < input.length; counter = next(counter, width)) {
            stream.writeBytes(transform(key, counter, true));
        }
        return xor(input.clone(), stream.toByteArray());
    }

    public byte[] galois(boolean encrypt, byte[] iv, int tagLength, byte[] associated, byte[] input)
            throws AEADBadTagException {
        if (!encrypt && input.length < tagLength) {
            throw new AEADBadTagException(
                    "Input data too short to contain an expected tag length of " + tagLength + "bytes");
        }
        byte[] first = iv.length == 12 ? ByteBuffer.allocate(BLOCK).put(iv).putInt(1).array() : hash(new byte[0], iv);
        byte[] text = encrypt ? input : Arrays.copyOf(input, input.length - tagLength);
        byte[] output = count(next(first, 4), 4, text);
        byte[] tag = Arrays.copyOf(count(first, 4, hash(associated, encrypt ? output : text)), tagLength);
        if (encrypt) {
            return ByteBuffer.allocate(output.length + tagLength).put(output).put(tag).array();
        }
        if (!Arrays.equals(tag, Arrays.copyOfRange(input, text.length, input.length))) {
            throw new AEADBadTagException("Tag mismatch");
        }
        return output;
    }

    /** GHASH of two padded parts and their lengths. */
    private byte[] hash(byte[] first, byte[] second) {
        int split = Math.ceilDiv(first.length, BLOCK) * BLOCK;
        int end = split + Math.ceilDiv(second.length, BLOCK) * BLOCK;
        ByteBuffer blocks = ByteBuffer.allocate(end + BLOCK)
                                    .put(0, first)
                                    .put(split, second)
                                    .putLong(end, 8L * first.length)
                                    .putLong(end + 8, 8L * second.length);
        ByteBuffer factor = ByteBuffer.wrap(transform(key, new byte[BLOCK], true));
        long high = 0;
        long low = 0;
        while (blocks.hasRemaining()) {
            long[] sum = {high ^ blocks.getLong(), low ^ blocks.getLong()};
            long shiftedHigh = factor.getLong(0);
            long shiftedLow = factor.getLong(8);
            high = 0;
            low = 0;
            for (int bit = 0; bit < 128; bit++) {
                long mask = sum[bit / 64] << bit % 64 >> 63;
                high ^= shiftedHigh & mask;
                low ^= shiftedLow & mask;
                long reduction = -(shiftedLow & 1) & 0xe1L << 56;
                shiftedLow = shiftedLow >>> 1 | shiftedHigh << 63;
                shiftedHigh = shiftedHigh >>> 1 ^ reduction;
            }
        }
        return ByteBuffer.allocate(BLOCK).putLong(high).putLong(low).array();
    }
}
