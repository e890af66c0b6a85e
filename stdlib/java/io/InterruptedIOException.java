package java.io;

/** A transfer that an interrupt cut short. */
public class InterruptedIOException extends IOException {
    public InterruptedIOException() {}

    public InterruptedIOException(String message) {
        super(message);
    }

    public int bytesTransferred;
}
