package java.io;

/** A class that cannot be deserialised. */
public class InvalidClassException extends ObjectStreamException {
    public String classname;

    public InvalidClassException(String message) {
        super(message);
    }

    public InvalidClassException(String message, Throwable cause) {
        super(message);
        initCause(cause);
    }

    public InvalidClassException(String classname, String message) {
        super(message);
        this.classname = classname;
    }

    public String getMessage() {
        return classname == null ? super.getMessage() : classname + "; " + super.getMessage();
    }
}
