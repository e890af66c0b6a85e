package org.junit.rules;

import java.util.Objects;
import java.util.concurrent.Callable;

/** Lets a test go on after a failure, and fails it at its end. */
public class ErrorCollector extends Verifier {
    private Throwable first;

    @Override
    protected void verify() throws Throwable {
        if (first != null) {
            throw first;
        }
    }

    public void addError(Throwable error) {
        Objects.requireNonNull(error, "Error cannot be null");
        if (first == null) {
            first = error;
        } else if (first != error) {
            first.addSuppressed(error);
        }
    }

    public <T> void checkThat(T value, org.hamcrest.Matcher<? super T> matcher) {
        checkThat("", value, matcher);
    }

    public <T> void checkThat(String reason, T value, org.hamcrest.Matcher<? super T> matcher) {
        checkSucceeds(() -> {
            org.hamcrest.MatcherAssert.assertThat(reason, value, matcher);
            return value;
        });
    }

    public void checkThrows(Class<? extends Throwable> expected, org.junit.function.ThrowingRunnable code) {
        checkSucceeds(() -> org.junit.Assert.assertThrows(expected, code));
    }

    public <T> T checkSucceeds(Callable<T> code) {
        try {
            return code.call();
        } catch (Throwable thrown) {
            addError(thrown);
            return null;
        }
    }
}
