package org.hamcrest.core;

import org.hamcrest.BaseMatcher;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** A matcher that goes on with {@code and} or {@code or}. */
public class CombinableMatcher<T> extends BaseMatcher<T> {
    private final Matcher<? super T> matcher;

    public CombinableMatcher(Matcher<? super T> matcher) {
        this.matcher = matcher;
    }

    public CombinableMatcher<T> and(Matcher<? super T> other) {
        return new CombinableMatcher<T>(CoreMatchers.<T>allOf(matcher, other));
    }

    public CombinableMatcher<T> or(Matcher<? super T> other) {
        return new CombinableMatcher<T>(CoreMatchers.<T>anyOf(matcher, other));
    }

    @Override
    public boolean matches(Object actual) {
        return matcher.matches(actual);
    }

    @Override
    public void describeTo(Description description) {
        matcher.describeTo(description);
    }

    public record CombinableBothMatcher<X>(Matcher<? super X> first) {
        public CombinableMatcher<X> and(Matcher<? super X> other) {
            return new CombinableMatcher<X>(first).and(other);
        }
    }

    public record CombinableEitherMatcher<X>(Matcher<? super X> first) {
        public CombinableMatcher<X> or(Matcher<? super X> other) {
            return new CombinableMatcher<X>(first).or(other);
        }
    }
}
