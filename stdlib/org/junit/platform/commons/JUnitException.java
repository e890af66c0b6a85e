package org.junit.platform.commons;

/** A test is written in a way that JUnit refuses. */
public class JUnitException extends RuntimeException {
    public JUnitException() {}

    public JUnitException(String message) {
        super(message);
    }

    public JUnitException(String message, Throwable cause) {
        super(message, cause);
    }
}
