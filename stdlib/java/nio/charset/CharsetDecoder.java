package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns bytes into text, a part at a time. */
public abstract class CharsetDecoder extends Coder<CharsetDecoder, ByteBuffer, CharBuffer> {
    private final float average;
    private final float max;
    private String replacement = "\ufffd";

    protected CharsetDecoder(Charset charset, float averageCharsPerByte, float maxCharsPerByte) {
        super(charset);
        average = averageCharsPerByte;
        max = maxCharsPerByte;
    }

    protected abstract CoderResult decodeLoop(ByteBuffer in, CharBuffer out);

    final CoderResult loop(ByteBuffer in, CharBuffer out) {
        return decodeLoop(in, out);
    }

    final boolean putReplacement(CharBuffer out) {
        if (out.remaining() < replacement.length()) {
            return false;
        }
        out.put(replacement);
        return true;
    }

    final CharBuffer allocate(int capacity, CharBuffer old) {
        return old == null ? CharBuffer.allocate(capacity) : CharBuffer.allocate(capacity).put(old.flip());
    }

    public final float averageCharsPerByte() {
        return average;
    }

    public final float maxCharsPerByte() {
        return max;
    }

    public final String replacement() {
        return replacement;
    }

    public final CharsetDecoder replaceWith(String replacement) {
        if (replacement == null || replacement.isEmpty() || replacement.length() > max) {
            throw new IllegalArgumentException(replacement == null ? "Null replacement"
                            : replacement.isEmpty()                ? "Empty replacement"
                                                                   : "Replacement too long");
        }
        this.replacement = replacement;
        return this;
    }

    public final CoderResult decode(ByteBuffer in, CharBuffer out, boolean atEnd) {
        return convert(in, out, atEnd);
    }

    public final CharBuffer decode(ByteBuffer in) throws CharacterCodingException {
        return convertAll(in, average);
    }

    protected CoderResult implFlush(CharBuffer out) {
        return CoderResult.UNDERFLOW;
    }

    public final CoderResult flush(CharBuffer out) {
        return implFlush(out);
    }
}
