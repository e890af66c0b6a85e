package org.junit.platform.commons;

/** JUnit was given a bad argument. */
public class PreconditionViolationException extends JUnitException {
    public PreconditionViolationException() {}

    public PreconditionViolationException(String message) {
        super(message);
    }

    public PreconditionViolationException(String message, Throwable cause) {
        super(message, cause);
    }
}
