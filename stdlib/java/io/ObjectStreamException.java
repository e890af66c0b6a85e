package java.io;

/** A failure of serialisation. */
public abstract class ObjectStreamException extends IOException {
    public ObjectStreamException() {}

    public ObjectStreamException(String message) {
        super(message);
    }
}
