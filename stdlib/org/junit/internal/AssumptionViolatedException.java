package org.junit.internal;

/** The older name for an assumption that did not hold. */
public class AssumptionViolatedException extends RuntimeException {
    public AssumptionViolatedException() {}

    public AssumptionViolatedException(String message) {
        super(message);
    }

    public AssumptionViolatedException(String message, Throwable cause) {
        super(message, cause);
    }
}
