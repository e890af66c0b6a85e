package org.junit.jupiter.api.extension;

/** A parameter of a test has no value. */
public class ParameterResolutionException extends org.junit.platform.commons.JUnitException {
    public ParameterResolutionException() {}

    public ParameterResolutionException(String message) {
        super(message);
    }

    public ParameterResolutionException(String message, Throwable cause) {
        super(message, cause);
    }
}
