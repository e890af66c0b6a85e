package java.security;

/** A permission that is not granted. */
public class AccessControlException extends SecurityException {
    public AccessControlException(String message) {
        super(message);
    }
}
