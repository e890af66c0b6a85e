package org.hamcrest;

/** Matches a value by one of its features. */
public abstract class FeatureMatcher<T, U> extends TypeSafeMatcher<T> {
    private final Matcher<? super U> matcher;
    private final String words;
    private final String name;

    public FeatureMatcher(Matcher<? super U> matcher, String words, String name) {
        super(Object.class);
        this.matcher = matcher;
        this.words = words;
        this.name = name;
    }

    protected abstract U featureValueOf(T actual);

    protected boolean matchesSafely(T actual) {
        return parameterOf(getClass(), "featureValueOf").isInstance(actual) && matcher.matches(featureValueOf(actual));
    }

    protected void describeMismatchSafely(T actual, Description description) {
        matcher.describeMismatch(featureValueOf(actual), description.appendText(name + " "));
    }

    public final void describeTo(Description description) {
        description.appendText(words + " ").appendDescriptionOf(matcher);
    }
}
