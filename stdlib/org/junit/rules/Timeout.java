package org.junit.rules;

import brvm.junit.Deadline;
import java.util.concurrent.TimeUnit;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A time limit for each test. */
public class Timeout implements TestRule {
    private final long timeout;
    private final TimeUnit unit;

    public Timeout(int millis) {
        this(millis, TimeUnit.MILLISECONDS);
    }

    public Timeout(long timeout, TimeUnit unit) {
        this.timeout = timeout;
        this.unit = unit;
    }

    public static Timeout millis(long millis) {
        return new Timeout(millis, TimeUnit.MILLISECONDS);
    }

    public static Timeout seconds(long seconds) {
        return new Timeout(seconds, TimeUnit.SECONDS);
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return Deadline.around(base, timeout, unit);
    }
}
