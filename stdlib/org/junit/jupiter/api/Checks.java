package org.junit.jupiter.api;

import brvm.junit.Catching;
import brvm.junit.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** The checks and wording behind {@link Assertions}. A message is null, a string or a supplier of one. */
final class Checks {
    private Checks() {}

    static void equal(Object expected, Object actual, Object message) {
        if (expected == null ? actual != null : !expected.equals(actual)) {
            throw mismatch(expected, actual, message);
        }
    }

    static void notEqual(Object unexpected, Object actual, Object message) {
        if (unexpected == null ? actual == null : unexpected.equals(actual)) {
            throw equalValues(actual, message);
        }
    }

    static boolean close(double expected, double actual, double delta) {
        if (!(delta >= 0)) {
            throw badDelta(delta);
        }
        return Math.abs(expected - actual) <= delta || Double.compare(expected, actual) == 0;
    }

    static boolean close(float expected, float actual, float delta) {
        if (!(delta >= 0)) {
            throw badDelta(delta);
        }
        return Math.abs(expected - actual) <= delta || Float.compare(expected, actual) == 0;
    }

    private static AssertionFailedError badDelta(Object delta) {
        return failure("positive delta expected but was: <" + delta + ">", null);
    }

    static <T extends Throwable> T thrown(Class<T> type, boolean exactly, Executable code, Object message) {
        Throwable thrown = Catching.thrownBy(type, code);
        if (thrown == null) {
            throw failure("Expected " + Catching.nameOf(type) + " to be thrown, but nothing was thrown.", message);
        }
        if (exactly ? thrown.getClass() == type : type.isInstance(thrown)) {
            return type.cast(thrown);
        }
        if (thrown instanceof OutOfMemoryError fatal) {
            throw fatal;
        }
        throw new AssertionFailedError(
                prefix(message) + "Unexpected exception type thrown, " + values(type, thrown.getClass()), thrown);
    }

    static AssertionFailedError unexpected(Throwable thrown, Object message) {
        String detail = thrown.getMessage();
        String suffix = detail == null || detail.isBlank() ? "" : ": " + detail;
        return new AssertionFailedError(
                prefix(message) + "Unexpected exception thrown: " + thrown.getClass().getName() + suffix, thrown);
    }

    static <T> T instance(Class<T> type, Object actual, Object message) {
        if (type.isInstance(actual)) {
            return type.cast(actual);
        }
        throw failure(actual == null ? "Unexpected null value, " + values(type, null)
                                     : "Unexpected type, " + values(type, actual.getClass()),
                message);
    }

    static void all(String heading, Collection<Executable> checks) {
        List<Throwable> failures = new ArrayList<>();
        for (Executable check : checks) {
            try {
                check.execute();
            } catch (Throwable failure) {
                failures.add(failure);
            }
        }
        if (!failures.isEmpty()) {
            MultipleFailuresError error = new MultipleFailuresError(heading, failures);
            for (Throwable failure : failures) {
                error.addSuppressed(failure);
            }
            throw error;
        }
    }

    static void runWithin(Duration timeout, Executable code, Object message) {
        getWithin(timeout, () -> {
            code.execute();
            return null;
        }, message);
    }

    static <T> T getWithin(Duration timeout, ThrowingSupplier<T> code, Object message) {
        try {
            return Deadline.within(timeout.toNanos(), code,
                    late
                    -> failure("execution exceeded timeout of " + timeout.toMillis() + " ms by " + late / 1_000_000
                                    + " ms",
                            message));
        } catch (Throwable thrown) {
            throw Catching.rethrow(thrown);
        }
    }

    static AssertionFailedError failure(String reason, Object message) {
        return new AssertionFailedError(prefix(message) + reason);
    }

    static AssertionFailedError mismatch(Object expected, Object actual, Object message) {
        return new AssertionFailedError(prefix(message) + values(expected, actual), expected, actual);
    }

    static AssertionFailedError equalValues(Object actual, Object message) {
        return failure("expected: not equal but was: <" + actual + ">", message);
    }

    static String values(Object expected, Object actual) {
        String left = show(expected);
        String right = show(actual);
        if (left.equals(right)) {
            return "expected: " + identify(expected, left) + " but was: " + identify(actual, right);
        }
        return "expected: <" + left + "> but was: <" + right + ">";
    }

    static String show(Object value) {
        if (value instanceof Class<?> type) {
            return Catching.nameOf(type);
        }
        if (value != null && value.getClass().isArray()) {
            String wrapped = Arrays.deepToString(new Object[] {value});
            return wrapped.substring(1, wrapped.length() - 1);
        }
        String text = String.valueOf(value);
        return text == null ? "null" : text;
    }

    private static String identify(Object value, String text) {
        if (value == null) {
            return "<null>";
        }
        return Catching.nameOf(value.getClass()) + "@" + Integer.toHexString(System.identityHashCode(value)) + "<"
                + text + ">";
    }

    private static String prefix(Object message) {
        String text = (String) (message instanceof Supplier<?> supplier ? supplier.get() : message);
        return text == null || text.isBlank() ? "" : text + " ==> ";
    }
}
