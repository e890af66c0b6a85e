package brvm.vm;

import brvm.io.Utf8;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;

/** Whole texts to bytes and back, with a short path for UTF-8. */
public final class Codec {
    public static final Charset UTF_8 = new Utf8();

    private Codec() {}

    private static native byte[] encodeUtf8(String text);

    /** Null if the bytes are malformed. */
    private static native String decodeValidUtf8(byte[] bytes, int offset, int length);

    public static Charset named(String name) throws UnsupportedEncodingException {
        Charset found = Charset.forName(Objects.requireNonNull(name), null);
        if (found == null) {
            throw new UnsupportedEncodingException(name);
        }
        return found;
    }

    public static byte[] encode(Charset charset, String text) {
        if (charset == UTF_8) {
            return encodeUtf8(text);
        }
        ByteBuffer bytes = charset.encode(text);
        return Arrays.copyOf(bytes.array(), bytes.limit());
    }

    public static String decode(Charset charset, byte[] bytes, int offset, int length) {
        String valid = charset == UTF_8 ? decodeValidUtf8(bytes, offset, length) : null;
        return valid != null ? valid : charset.decode(ByteBuffer.wrap(bytes, offset, length)).toString();
    }

    /** Throws on bad input, where {@link #decode} replaces it. */
    public static String decodeStrictly(Charset charset, byte[] bytes) throws CharacterCodingException {
        String valid = charset == UTF_8 ? decodeValidUtf8(bytes, 0, bytes.length) : null;
        return valid != null ? valid : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }
}
