package org.junit.jupiter.params.provider;

/** The arguments of one run of a parameterised test. */
public interface Arguments {
    Object[] get();

    static Arguments of(Object... arguments) {
        if (arguments == null) {
            throw new org.junit.platform.commons.PreconditionViolationException("arguments array must not be null");
        }
        return () -> arguments;
    }

    static Arguments arguments(Object... arguments) {
        return of(arguments);
    }

    static Arguments argumentSet(String name, Object... arguments) {
        return of(arguments);
    }
}
