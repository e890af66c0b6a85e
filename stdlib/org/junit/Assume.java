package org.junit;

import java.util.Arrays;
import org.hamcrest.Matcher;

/** Conditions under which a JUnit 4 test is skipped. */
public class Assume {
    private Assume() {}

    public static void assumeTrue(boolean condition) {
        assumeTrue("got: <false>, expected: is <true>", condition);
    }

    public static void assumeFalse(boolean condition) {
        assumeTrue("got: <true>, expected: is <false>", !condition);
    }

    public static void assumeTrue(String message, boolean condition) {
        if (!condition) {
            throw new AssumptionViolatedException(message);
        }
    }

    public static void assumeFalse(String message, boolean condition) {
        assumeTrue(message, !condition);
    }

    public static void assumeNotNull(Object... objects) {
        assumeTrue("got: null, expected: not null", objects != null && !Arrays.asList(objects).contains(null));
    }

    public static <T> void assumeThat(T actual, Matcher<T> matcher) {
        assumeTrue("got: <" + actual + ">, expected: " + matcher, matcher.matches(actual));
    }

    public static <T> void assumeThat(String message, T actual, Matcher<T> matcher) {
        assumeTrue(message, matcher.matches(actual));
    }

    public static void assumeNoException(Throwable thrown) {
        assumeNoException("got: <" + thrown + ">, expected: null", thrown);
    }

    public static void assumeNoException(String message, Throwable thrown) {
        if (thrown != null) {
            throw new AssumptionViolatedException(message, thrown);
        }
    }
}
