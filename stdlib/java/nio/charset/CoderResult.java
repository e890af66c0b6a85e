package java.nio.charset;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;

/** Why a coder stopped. */
public final class CoderResult {
    public static final CoderResult UNDERFLOW = new CoderResult("UNDERFLOW", 0);
    public static final CoderResult OVERFLOW = new CoderResult("OVERFLOW", 0);

    private final String name;
    private final int length;

    private CoderResult(String name, int length) {
        this.name = name;
        this.length = length;
    }

    private static CoderResult error(String name, int length) {
        if (length <= 0) {
            throw new IllegalArgumentException("Non-positive length");
        }
        return new CoderResult(name, length);
    }

    public static CoderResult malformedForLength(int length) {
        return error("MALFORMED", length);
    }

    public static CoderResult unmappableForLength(int length) {
        return error("UNMAPPABLE", length);
    }

    public boolean isUnderflow() {
        return this == UNDERFLOW;
    }

    public boolean isOverflow() {
        return this == OVERFLOW;
    }

    public boolean isError() {
        return length > 0;
    }

    public boolean isMalformed() {
        return name.equals("MALFORMED");
    }

    public boolean isUnmappable() {
        return isError() && !isMalformed();
    }

    public int length() {
        if (!isError()) {
            throw new UnsupportedOperationException();
        }
        return length;
    }

    public void throwException() throws CharacterCodingException {
        if (!isError()) {
            throw isUnderflow() ? new BufferUnderflowException() : new BufferOverflowException();
        }
        throw isMalformed() ? new MalformedInputException(length) : new UnmappableCharacterException(length);
    }

    public String toString() {
        return isError() ? name + "[" + length + "]" : name;
    }
}
