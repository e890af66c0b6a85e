package org.hamcrest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A matcher made of its words and a predicate, which is how the built-in ones are written. */
final class Rule<T> extends BaseMatcher<T> {
    private final String wanted;
    private final Predicate<Object> test;
    private Function<Object, String> mismatch;

    Rule(String wanted, Predicate<Object> test) {
        this.wanted = wanted;
        this.test = test;
    }

    /** Words the mismatch of a non-null value. */
    Rule<T> but(Function<Object, String> mismatch) {
        this.mismatch = mismatch;
        return this;
    }

    static String show(Object value) {
        return new StringDescription().appendValue(value).toString();
    }

    static String words(SelfDescribing matcher) {
        return StringDescription.toString(matcher);
    }

    static String words(String start, String separator, String end, Iterable<? extends SelfDescribing> matchers) {
        return new StringDescription().appendList(start, separator, end, matchers).toString();
    }

    static String mismatch(Matcher<?> matcher, Object actual) {
        Description text = new StringDescription();
        matcher.describeMismatch(actual, text);
        return text.toString();
    }

    static List<Object> items(Object iterable) {
        List<Object> items = new ArrayList<>();
        for (Object item : (Iterable<?>) iterable) {
            items.add(item);
        }
        return items;
    }

    static List<Matcher<?>> equalToEach(Object[] values) {
        List<Matcher<?>> matchers = new ArrayList<>();
        for (Object value : values) {
            matchers.add(CoreMatchers.equalTo(value));
        }
        return matchers;
    }

    @Override
    public boolean matches(Object actual) {
        return test.test(actual);
    }

    @Override
    public void describeTo(Description description) {
        description.appendText(wanted);
    }

    @Override
    public void describeMismatch(Object actual, Description description) {
        if (mismatch == null || actual == null) {
            super.describeMismatch(actual, description);
        } else {
            description.appendText(mismatch.apply(actual));
        }
    }
}
