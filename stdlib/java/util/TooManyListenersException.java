package java.util;

/** An event source takes only one listener. */
public class TooManyListenersException extends Exception {
    public TooManyListenersException() {}

    public TooManyListenersException(String message) {
        super(message);
    }
}
