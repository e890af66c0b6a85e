package junit.framework;

/** A JUnit 3 assertion failed. */
public class AssertionFailedError extends AssertionError {
    public AssertionFailedError() {}

    public AssertionFailedError(String message) {
        super(message == null ? "" : message);
    }
}
