package java.io;

/** A class that cannot be deserialised. */
public class InvalidClassException extends ObjectStreamException {
    public InvalidClassException(String message) {
        super(message);
    }

    public InvalidClassException(String message, Throwable cause) {
        super(message);
        initCause(cause);
    }
}
