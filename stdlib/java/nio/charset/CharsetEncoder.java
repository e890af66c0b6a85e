package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns text into bytes, a part at a time. */
public abstract class CharsetEncoder extends Coder<CharsetEncoder, CharBuffer, ByteBuffer> {
    private final float average;
    private final float max;
    private byte[] replacement;

    protected CharsetEncoder(Charset charset, float averageBytesPerChar, float maxBytesPerChar) {
        this(charset, averageBytesPerChar, maxBytesPerChar, new byte[] {'?'});
    }

    protected CharsetEncoder(Charset charset, float averageBytesPerChar, float maxBytesPerChar, byte[] replacement) {
        super(charset);
        average = averageBytesPerChar;
        max = maxBytesPerChar;
        this.replacement = replacement;
    }

    protected abstract CoderResult encodeLoop(CharBuffer in, ByteBuffer out);

    final CoderResult loop(CharBuffer in, ByteBuffer out) {
        return encodeLoop(in, out);
    }

    final boolean putReplacement(ByteBuffer out) {
        if (out.remaining() < replacement.length) {
            return false;
        }
        out.put(replacement);
        return true;
    }

    final ByteBuffer allocate(int capacity, ByteBuffer old) {
        return old == null ? ByteBuffer.allocate(capacity) : ByteBuffer.allocate(capacity).put(old.flip());
    }

    public final float averageBytesPerChar() {
        return average;
    }

    public final float maxBytesPerChar() {
        return max;
    }

    public final byte[] replacement() {
        return replacement.clone();
    }

    public final CharsetEncoder replaceWith(byte[] replacement) {
        if (replacement == null || replacement.length == 0 || replacement.length > max) {
            throw new IllegalArgumentException(replacement == null ? "Null replacement"
                            : replacement.length == 0              ? "Empty replacement"
                                                                   : "Replacement too long");
        }
        this.replacement = replacement.clone();
        return this;
    }

    public final CoderResult encode(CharBuffer in, ByteBuffer out, boolean atEnd) {
        return convert(in, out, atEnd);
    }

    public final ByteBuffer encode(CharBuffer in) throws CharacterCodingException {
        return convertAll(in, average);
    }

    public boolean canEncode(char c) {
        return canEncode(String.valueOf(c));
    }

    public boolean canEncode(CharSequence text) {
        try {
            charset().newEncoder().encode(CharBuffer.wrap(text));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    protected CoderResult implFlush(ByteBuffer out) {
        return CoderResult.UNDERFLOW;
    }

    public final CoderResult flush(ByteBuffer out) {
        return implFlush(out);
    }
}
