package brvm.junit;

/** Words the difference of two strings as JUnit 3 and 4 do: {@code expected:<a[b]c> but was:<a[x]c>}. */
public final class StringDifference {
    private static final int CONTEXT = 20;

    private StringDifference() {}

    public static String describe(String message, String expected, String actual) {
        if (expected == null || actual == null || expected.equals(actual)) {
            return junit.framework.Assert.format(message, expected, actual);
        }
        int shortest = Math.min(expected.length(), actual.length());
        int head = 0;
        while (head < shortest && expected.charAt(head) == actual.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && expected.charAt(expected.length() - 1 - tail) == actual.charAt(actual.length() - 1 - tail)) {
            tail++;
        }
        return junit.framework.Assert.format(message, bracket(expected, head, tail), bracket(actual, head, tail));
    }

    private static String bracket(String text, int head, int tail) {
        int end = text.length() - tail;
        String before = head > CONTEXT ? "..." + text.substring(head - CONTEXT, head) : text.substring(0, head);
        String after = tail > CONTEXT ? text.substring(end, end + CONTEXT) + "..." : text.substring(end);
        return before + "[" + text.substring(head, end) + "]" + after;
    }
}
