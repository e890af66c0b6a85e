package java.io;

/** A deserialised object that is not valid. */
public class InvalidObjectException extends ObjectStreamException {
    public InvalidObjectException(String message) {
        super(message);
    }

    public InvalidObjectException(String message, Throwable cause) {
        super(message);
        initCause(cause);
    }
}
