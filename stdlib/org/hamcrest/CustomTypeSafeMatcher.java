package org.hamcrest;

/** A {@link TypeSafeMatcher} with fixed words. */
public abstract class CustomTypeSafeMatcher<T> extends TypeSafeMatcher<T> {
    private final String words;

    public CustomTypeSafeMatcher(String words) {
        this.words = words;
    }

    public final void describeTo(Description description) {
        description.appendText(words);
    }
}
