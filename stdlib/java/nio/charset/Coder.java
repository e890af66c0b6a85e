package java.nio.charset;

import java.nio.Buffer;

/** What encoders and decoders share: the handling of bad input. {@code C} is the class of the two that this is. */
abstract class Coder<C, I extends Buffer, O extends Buffer> {
    private final Charset charset;
    private CodingErrorAction malformed = CodingErrorAction.REPORT;
    private CodingErrorAction unmappable = CodingErrorAction.REPORT;

    Coder(Charset charset) {
        this.charset = charset;
    }

    abstract CoderResult loop(I in, O out);

    /** False if there is no room. */
    abstract boolean putReplacement(O out);

    /** A new buffer that starts with what was written to {@code old}, which may be null. */
    abstract O allocate(int capacity, O old);

    protected void implReset() {}

    abstract CoderResult flush(O out);

    @SuppressWarnings("unchecked")
    private C self() {
        return (C) this;
    }

    private static CodingErrorAction checked(CodingErrorAction action) {
        if (action == null) {
            throw new IllegalArgumentException("Null action");
        }
        return action;
    }

    public final Charset charset() {
        return charset;
    }

    public CodingErrorAction malformedInputAction() {
        return malformed;
    }

    public CodingErrorAction unmappableCharacterAction() {
        return unmappable;
    }

    public final C onMalformedInput(CodingErrorAction action) {
        malformed = checked(action);
        return self();
    }

    public final C onUnmappableCharacter(CodingErrorAction action) {
        unmappable = checked(action);
        return self();
    }

    public final C reset() {
        implReset();
        return self();
    }

    final CoderResult convert(I in, O out, boolean atEnd) {
        while (true) {
            CoderResult result = loop(in, out);
            if (result.isUnderflow() && atEnd && in.hasRemaining()) {
                result = CoderResult.malformedForLength(in.remaining());
            }
            CodingErrorAction action = result.isMalformed() ? malformed : unmappable;
            if (!result.isError() || action == CodingErrorAction.REPORT) {
                return result;
            }
            if (action == CodingErrorAction.REPLACE && !putReplacement(out)) {
                return CoderResult.OVERFLOW;
            }
            in.position(in.position() + result.length());
        }
    }

    final O convertAll(I in, float ratio) throws CharacterCodingException {
        O out = allocate((int) (in.remaining() * ratio), null);
        reset();
        while (true) {
            CoderResult result = in.hasRemaining() ? convert(in, out, true) : CoderResult.UNDERFLOW;
            if (result.isUnderflow()) {
                result = flush(out);
            }
            if (result.isUnderflow()) {
                out.flip();
                return out;
            }
            if (result.isError()) {
                result.throwException();
            }
            out = allocate(2 * out.capacity() + 1, out);
        }
    }
}
