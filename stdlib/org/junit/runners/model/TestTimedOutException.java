package org.junit.runners.model;

import java.util.concurrent.TimeUnit;

/** A JUnit 4 test that took too long. */
public class TestTimedOutException extends Exception {
    private final long timeout;
    private final TimeUnit unit;

    public TestTimedOutException(long timeout, TimeUnit unit) {
        super("test timed out after " + timeout + " " + unit.name().toLowerCase());
        this.timeout = timeout;
        this.unit = unit;
    }

    public long getTimeout() {
        return timeout;
    }

    public TimeUnit getTimeUnit() {
        return unit;
    }
}
