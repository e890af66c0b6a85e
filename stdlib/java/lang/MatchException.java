package java.lang;

/** A switch whose patterns unexpectedly failed. */
public final class MatchException extends RuntimeException {
    public MatchException(String message, Throwable cause) {
        super(message, cause);
    }
}
