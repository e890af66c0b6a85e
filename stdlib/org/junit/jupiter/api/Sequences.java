package org.junit.jupiter.api;

import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Compares arrays, iterables and lines for {@link Assertions}. A path is the indices so far, as in {@code [1][0]}. */
final class Sequences {
    private Sequences() {}

    static void arraysEqual(Object expected, Object actual, String path, Object message) {
        if (expected == actual) {
            return;
        }
        int length = sharedLength(expected, actual, path, message);
        for (int i = 0; i < length; i++) {
            Object left = Array.get(expected, i);
            Object right = Array.get(actual, i);
            if (Objects.deepEquals(left, right)) {
                continue;
            }
            boolean nested = left instanceof Object[] && right instanceof Object[]
                    || left != null && right != null && left.getClass().isArray()
                            && left.getClass() == right.getClass();
            if (nested) {
                arraysEqual(left, right, path + "[" + i + "]", message);
            } else if (left == null && right.getClass().isArray() || right == null && left.getClass().isArray()) {
                requireBoth("array", left, right, path + "[" + i + "]", message);
            } else {
                throw differ("array", left, right, path + "[" + i + "]", message);
            }
        }
    }

    static void arraysClose(double[] expected, double[] actual, double delta, Object message) {
        Checks.close(0, 0, delta);
        if (expected == actual) {
            return;
        }
        int length = sharedLength(expected, actual, "", message);
        for (int i = 0; i < length; i++) {
            if (!Checks.close(expected[i], actual[i], delta)) {
                throw differ("array", expected[i], actual[i], "[" + i + "]", message);
            }
        }
    }

    static void arraysClose(float[] expected, float[] actual, float delta, Object message) {
        Checks.close(0, 0, delta);
        if (expected == actual) {
            return;
        }
        int length = sharedLength(expected, actual, "", message);
        for (int i = 0; i < length; i++) {
            if (!Checks.close(expected[i], actual[i], delta)) {
                throw differ("array", expected[i], actual[i], "[" + i + "]", message);
            }
        }
    }

    static void iterablesEqual(Iterable<?> expected, Iterable<?> actual, String path, Object message) {
        if (expected == actual) {
            return;
        }
        requireBoth("iterable", expected, actual, path, message);
        Iterator<?> lefts = expected.iterator();
        Iterator<?> rights = actual.iterator();
        int index = 0;
        for (; lefts.hasNext() && rights.hasNext(); index++) {
            Object left = lefts.next();
            Object right = rights.next();
            if (Objects.equals(left, right)) {
                continue;
            }
            if (left instanceof Iterable<?> innerLeft && right instanceof Iterable<?> innerRight) {
                iterablesEqual(innerLeft, innerRight, path + "[" + index + "]", message);
            } else {
                throw differ("iterable", left, right, path + "[" + index + "]", message);
            }
        }
        requireLengths("iterable", index + remaining(lefts), index + remaining(rights), path, message);
    }

    /** An expected line is the same text, a pattern, or a marker such as {@code >> 3 >>} that skips lines. */
    static void linesMatch(List<String> expected, List<String> actual, Object message) {
        if (expected.size() > actual.size()) {
            throw Checks.failure("expected " + expected.size() + " lines, but only got " + actual.size(), message);
        }
        int next = 0;
        for (int i = 0; i < expected.size(); i++) {
            String line = expected.get(i);
            String trimmed = line.trim();
            if (next < actual.size() && lineMatches(line, actual.get(next))) {
                next++;
            } else if (trimmed.length() >= 4 && trimmed.startsWith(">>") && trimmed.endsWith(">>")) {
                String count = trimmed.substring(2, trimmed.length() - 2).trim();
                if (count.matches("\\d+")) {
                    next += Integer.parseInt(count);
                } else {
                    while (next < actual.size()
                            && (i + 1 == expected.size() || !lineMatches(expected.get(i + 1), actual.get(next)))) {
                        next++;
                    }
                }
                if (next > actual.size()) {
                    throw Checks.failure(
                            "fast-forward(" + count + ") error: not enough actual lines remaining", message);
                }
            } else if (next == actual.size()) {
                throw Checks.failure(
                        "expected line #" + (i + 1) + ":`" + line + "` not found - actual lines depleted", message);
            } else {
                throw Checks.failure("expected line #" + (i + 1) + " doesn't match actual line #" + (next + 1)
                                + "\n\texpected: `" + line + "`\n\t  actual: `" + actual.get(next) + "`",
                        message);
            }
        }
        if (next < actual.size()) {
            throw Checks.failure("more actual lines than expected: " + (actual.size() - next), message);
        }
    }

    private static boolean lineMatches(String expected, String actual) {
        try {
            return expected.equals(actual) || actual.matches(expected);
        } catch (IllegalArgumentException notAPattern) {
            return false;
        }
    }

    private static int remaining(Iterator<?> iterator) {
        int count = 0;
        for (; iterator.hasNext(); iterator.next()) {
            count++;
        }
        return count;
    }

    private static int sharedLength(Object expected, Object actual, String path, Object message) {
        requireBoth("array", expected, actual, path, message);
        requireLengths("array", Array.getLength(expected), Array.getLength(actual), path, message);
        return Array.getLength(expected);
    }

    private static void requireBoth(String kind, Object expected, Object actual, String path, Object message) {
        if (expected == null || actual == null) {
            throw Checks.failure(
                    (expected == null ? "expected " : "actual ") + kind + " was <null>" + at(path), message);
        }
    }

    private static void requireLengths(String kind, int expected, int actual, String path, Object message) {
        if (expected != actual) {
            throw Checks.failure(kind + " lengths differ" + at(path) + ", " + Checks.values(expected, actual), message);
        }
    }

    private static AssertionError differ(String kind, Object expected, Object actual, String path, Object message) {
        return Checks.failure(kind + " contents differ" + at(path) + ", " + Checks.values(expected, actual), message);
    }

    private static String at(String path) {
        return path.isEmpty() ? "" : " at index " + path;
    }
}
