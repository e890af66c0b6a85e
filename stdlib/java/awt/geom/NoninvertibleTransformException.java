package java.awt.geom;

/** A transform has no inverse. */
public class NoninvertibleTransformException extends Exception {
    public NoninvertibleTransformException(String message) {
        super(message);
    }
}
