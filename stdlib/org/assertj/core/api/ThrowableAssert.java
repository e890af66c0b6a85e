package org.assertj.core.api;

/** Assertions on a throwable. */
public class ThrowableAssert<ACTUAL extends Throwable>
        extends AbstractThrowableAssert<ThrowableAssert<ACTUAL>, ACTUAL> {
    public ThrowableAssert(ACTUAL actual) {
        super(actual, ThrowableAssert.class);
    }

    /** Code that may throw anything. */
    @FunctionalInterface
    public interface ThrowingCallable {
        void call() throws Throwable;
    }
}
