package java.util.concurrent;

/** A task was cancelled before it had a result. */
public class CancellationException extends IllegalStateException {
    public CancellationException() {}

    public CancellationException(String message) {
        super(message);
    }
}
