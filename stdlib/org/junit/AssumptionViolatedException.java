package org.junit;

/** An assumption did not hold. */
public class AssumptionViolatedException extends org.junit.internal.AssumptionViolatedException {
    public AssumptionViolatedException() {}

    public AssumptionViolatedException(String message) {
        super(message);
    }

    public AssumptionViolatedException(String message, Throwable cause) {
        super(message, cause);
    }
}
