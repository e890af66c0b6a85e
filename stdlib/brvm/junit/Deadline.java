package brvm.junit;

import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.junit.runners.model.Statement;

/**
 * Holds code to a timeout. Only the time that it sleeps or waits counts, so that a verdict does not depend on brvm's
 * speed. Code that does not end is stopped by the VM, after more steps than a JVM could take in the time.
 */
public final class Deadline {
    private static final long LEAST_STEPS = 100_000_000;

    private Deadline() {}

    private static native long waitedNanos();
    /** Gives the limit that held before. */
    private static native long allowSteps(long steps);
    private static native void restoreLimit(long limit);

    /** The complaint is made from the nanoseconds by which the code was late. */
    public static <T> T within(long nanos, ThrowingSupplier<T> code, LongFunction<Throwable> complaint)
            throws Throwable {
        long start = waitedNanos();
        long limit = allowSteps(Math.max(LEAST_STEPS, nanos));
        T result;
        try {
            result = code.get();
        } finally {
            restoreLimit(limit);
        }
        long late = waitedNanos() - start - nanos;
        if (late > 0) {
            throw complaint.apply(late);
        }
        return result;
    }

    /** As JUnit 4 does it, where 0 is no limit. */
    public static Statement around(Statement body, long timeout, TimeUnit unit) {
        return timeout == 0 ? body : new Statement() {
            @Override
            public void evaluate() throws Throwable {
                within(unit.toNanos(timeout), () -> {
                    body.evaluate();
                    return null;
                }, late -> new org.junit.runners.model.TestTimedOutException(timeout, unit));
            }
        };
    }
}
