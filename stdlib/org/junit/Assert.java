package org.junit;

import brvm.junit.Catching;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.function.ThrowingRunnable;
import org.junit.internal.ArrayComparisonFailure;

/** JUnit 4's assertions. */
public class Assert {
    protected Assert() {}

    public static void fail() {
        throw new AssertionError();
    }

    public static void fail(String message) {
        throw message == null ? new AssertionError() : new AssertionError(message);
    }

    public static void assertTrue(boolean condition) {
        assertTrue(null, condition);
    }

    public static void assertTrue(String message, boolean condition) {
        if (!condition) {
            fail(message);
        }
    }

    public static void assertFalse(boolean condition) {
        assertFalse(null, condition);
    }

    public static void assertFalse(String message, boolean condition) {
        if (condition) {
            fail(message);
        }
    }

    public static void assertNotNull(Object object) {
        assertNotNull(null, object);
    }

    public static void assertNotNull(String message, Object object) {
        if (object == null) {
            fail(message);
        }
    }

    public static void assertSame(Object expected, Object actual) {
        assertSame(null, expected, actual);
    }

    public static void assertSame(String message, Object expected, Object actual) {
        if (expected != actual) {
            fail(prefix(message) + "expected same:<" + expected + "> was not:<" + actual + ">");
        }
    }

    public static void assertNotSame(Object unexpected, Object actual) {
        assertNotSame(null, unexpected, actual);
    }

    public static void assertNotSame(String message, Object unexpected, Object actual) {
        if (unexpected == actual) {
            fail(prefix(message) + "expected not same");
        }
    }

    public static void assertEquals(float expected, float actual, float delta) {
        assertEquals(null, expected, actual, delta);
    }

    public static void assertEquals(String message, float expected, float actual, float delta) {
        if (Float.compare(expected, actual) != 0 && !(Math.abs(expected - actual) <= delta)) {
            failNotEquals(message, expected, actual);
        }
    }

    public static void assertEquals(double expected, double actual, double delta) {
        assertEquals(null, expected, actual, delta);
    }

    public static void assertEquals(String message, double expected, double actual, double delta) {
        if (Double.compare(expected, actual) != 0 && !(Math.abs(expected - actual) <= delta)) {
            failNotEquals(message, expected, actual);
        }
    }

    public static void assertNull(Object object) {
        assertNull(null, object);
    }

    public static void assertNull(String message, Object object) {
        if (object != null) {
            fail(prefix(message) + "expected null, but was:<" + object + ">");
        }
    }

    public static void assertEquals(Object expected, Object actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, Object expected, Object actual) {
        if (expected == null ? actual == null : expected.equals(actual)) {
            return;
        }
        if (expected instanceof String left && actual instanceof String right) {
            throw new ComparisonFailure(message == null ? "" : message, left, right);
        }
        failNotEquals(message, expected, actual);
    }

    public static void assertEquals(long expected, long actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, long expected, long actual) {
        if (expected != actual) {
            failNotEquals(message, expected, actual);
        }
    }

    public static void assertEquals(double expected, double actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, double expected, double actual) {
        fail("Use assertEquals(expected, actual, delta) to compare floating-point numbers");
    }

    public static void assertEquals(Object[] expected, Object[] actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, Object[] expected, Object[] actual) {
        assertArrayEquals(message, expected, actual);
    }

    public static void assertNotEquals(Object unexpected, Object actual) {
        assertNotEquals(null, unexpected, actual);
    }

    public static void assertNotEquals(String message, Object unexpected, Object actual) {
        if (Objects.equals(unexpected, actual)) {
            failEquals(message, actual);
        }
    }

    public static void assertNotEquals(long unexpected, long actual) {
        assertNotEquals(null, unexpected, actual);
    }

    public static void assertNotEquals(String message, long unexpected, long actual) {
        if (unexpected == actual) {
            failEquals(message, actual);
        }
    }

    public static void assertNotEquals(float unexpected, float actual, float delta) {
        assertNotEquals(null, unexpected, actual, delta);
    }

    public static void assertNotEquals(String message, float unexpected, float actual, float delta) {
        if (Float.compare(unexpected, actual) == 0 || Math.abs(unexpected - actual) <= delta) {
            failEquals(message, actual);
        }
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta) {
        assertArrayEquals(null, expected, actual, delta);
    }

    public static void assertArrayEquals(String message, float[] expected, float[] actual, float delta) {
        compareArrays(prefix(message, ": "), expected, actual, delta, "");
    }

    public static void assertNotEquals(double unexpected, double actual, double delta) {
        assertNotEquals(null, unexpected, actual, delta);
    }

    public static void assertNotEquals(String message, double unexpected, double actual, double delta) {
        if (Double.compare(unexpected, actual) == 0 || Math.abs(unexpected - actual) <= delta) {
            failEquals(message, actual);
        }
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta) {
        assertArrayEquals(null, expected, actual, delta);
    }

    public static void assertArrayEquals(String message, double[] expected, double[] actual, double delta) {
        compareArrays(prefix(message, ": "), expected, actual, delta, "");
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, Object[] expected, Object[] actual) {
        if (!Arrays.deepEquals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, boolean[] expected, boolean[] actual) {
        if (!Arrays.equals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, byte[] expected, byte[] actual) {
        if (!Arrays.equals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static void assertArrayEquals(char[] expected, char[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, char[] expected, char[] actual) {
        if (!Arrays.equals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static void assertArrayEquals(short[] expected, short[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, short[] expected, short[] actual) {
        if (!Arrays.equals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static void assertArrayEquals(int[] expected, int[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, int[] expected, int[] actual) {
        if (!Arrays.equals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static void assertArrayEquals(long[] expected, long[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, long[] expected, long[] actual) {
        if (!Arrays.equals(expected, actual)) {
            compareArrays(prefix(message, ": "), expected, actual, null, "");
        }
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, ThrowingRunnable code) {
        return assertThrows(null, type, code);
    }

    public static <T extends Throwable> T assertThrows(String message, Class<T> type, ThrowingRunnable code) {
        Throwable thrown = Catching.thrownBy(type, code::run);
        if (type.isInstance(thrown)) {
            return type.cast(thrown);
        }
        if (thrown == null) {
            throw new AssertionError(prefix(message, ": ") + "expected " + Catching.nameOf(type)
                    + " to be thrown, but nothing was thrown");
        }
        throw new AssertionError(prefix(message, ": ") + "unexpected exception type thrown; expected:<"
                        + Catching.nameOf(type) + "> but was:<" + Catching.nameOf(thrown.getClass()) + ">",
                thrown);
    }

    public static <T> void assertThat(T actual, Matcher<? super T> matcher) {
        MatcherAssert.assertThat("", actual, matcher);
    }

    public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) {
        MatcherAssert.assertThat(reason, actual, matcher);
    }

    private static String prefix(String message) {
        return prefix(message, " ");
    }

    private static String prefix(String message, String separator) {
        return message == null || message.isEmpty() ? "" : message + separator;
    }

    private static void failEquals(String message, Object actual) {
        fail((message == null ? "Values should be different" : message) + ". Actual: " + actual);
    }

    private static void failNotEquals(String message, Object expected, Object actual) {
        String left = String.valueOf(expected);
        String right = String.valueOf(actual);
        if (left.equals(right)) {
            fail(prefix(message) + "expected: " + className(expected) + "<" + left + "> but was: " + className(actual)
                    + "<" + right + ">");
        }
        fail(prefix(message) + "expected:<" + left + "> but was:<" + right + ">");
    }

    private static String className(Object value) {
        return value == null ? "null" : value.getClass().getName();
    }

    private static boolean isArray(Object value) {
        return value != null && value.getClass().isArray();
    }

    private static void compareArrays(String header, Object expected, Object actual, Number delta, String path) {
        if (expected == actual) {
            return;
        }
        if (expected == null || actual == null) {
            fail(header + (expected == null ? "expected" : "actual") + " array was null");
        }
        int expectedLength = Array.getLength(expected);
        int actualLength = Array.getLength(actual);
        if (expectedLength != actualLength) {
            header += "array lengths differed, expected.length=" + expectedLength + " actual.length=" + actualLength
                    + "; ";
        }
        int shared = Math.min(expectedLength, actualLength);
        for (int i = 0; i < shared; i++) {
            Object left = Array.get(expected, i);
            Object right = Array.get(actual, i);
            if (isArray(left) && isArray(right)) {
                compareArrays(header, left, right, delta, path + "[" + i + "]");
                continue;
            }
            try {
                if (delta instanceof Float tolerance) {
                    assertEquals((Float) left, (Float) right, tolerance.floatValue());
                } else if (delta instanceof Double tolerance) {
                    assertEquals((Double) left, (Double) right, tolerance.doubleValue());
                } else {
                    assertEquals(left, right);
                }
            } catch (AssertionError difference) {
                throw new ArrayComparisonFailure(header, path + "[" + i + "]", difference);
            }
        }
        if (expectedLength != actualLength) {
            throw new ArrayComparisonFailure(header, path + "[" + shared + "]",
                    new AssertionError("expected:<" + elementOrEnd(expected, shared) + "> but was:<"
                            + elementOrEnd(actual, shared) + ">"));
        }
    }

    private static Object elementOrEnd(Object array, int index) {
        return index < Array.getLength(array) ? Array.get(array, index) : "end of array";
    }
}
