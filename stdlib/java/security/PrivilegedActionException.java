package java.security;

/** A checked exception from a privileged action. */
public class PrivilegedActionException extends Exception {
    public PrivilegedActionException(Exception exception) {
        super(null, exception);
    }

    public Exception getException() {
        return (Exception) getCause();
    }

    public String toString() {
        return getCause() == null ? getClass().getName() : getClass().getName() + ": " + getCause();
    }
}
