package org.hamcrest;

/** Asserts that a value fits a matcher. */
public class MatcherAssert {
    public static <T> void assertThat(T actual, Matcher<? super T> matcher) {
        assertThat("", actual, matcher);
    }

    public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) {
        if (!matcher.matches(actual)) {
            Description text = new StringDescription()
                                       .appendText(reason + "\nExpected: ")
                                       .appendDescriptionOf(matcher)
                                       .appendText("\n     but: ");
            matcher.describeMismatch(actual, text);
            throw new AssertionError(text.toString());
        }
    }

    public static void assertThat(String reason, boolean condition) {
        if (!condition) {
            throw new AssertionError(reason);
        }
    }
}
