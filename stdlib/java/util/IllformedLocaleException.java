package java.util;

/** A part of a locale that BCP 47 does not allow. */
public class IllformedLocaleException extends RuntimeException {
    private final int index;

    public IllformedLocaleException() {
        this(null, -1);
    }

    public IllformedLocaleException(String message) {
        this(message, -1);
    }

    public IllformedLocaleException(String message, int index) {
        super(index < 0 ? message : message + " [at index " + index + "]");
        this.index = index;
    }

    public int getErrorIndex() {
        return index;
    }
}
