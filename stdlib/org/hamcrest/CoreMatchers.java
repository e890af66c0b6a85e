package org.hamcrest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The matchers that come with JUnit 4. */
public class CoreMatchers {
    public static <T> Matcher<T> is(Matcher<T> matcher) {
        return new Rule<T>("is " + Rule.words(matcher), matcher::matches).but(actual -> Rule.mismatch(matcher, actual));
    }

    public static <T> Matcher<T> is(T value) {
        return is(equalTo(value));
    }

    public static <T> Matcher<T> isA(Class<?> type) {
        return is(CoreMatchers.<T>instanceOf(type));
    }

    public static <T> Matcher<T> not(Matcher<T> matcher) {
        return new Rule<>("not " + Rule.words(matcher), actual -> !matcher.matches(actual));
    }

    public static <T> Matcher<T> not(T value) {
        return not(equalTo(value));
    }

    public static <T> Matcher<T> equalTo(T value) {
        return new Rule<>(Rule.show(value), actual -> Objects.deepEquals(actual, value));
    }

    public static Matcher<Object> equalToObject(Object value) {
        return equalTo(value);
    }

    public static Matcher<Object> anything() {
        return anything("ANYTHING");
    }

    public static Matcher<Object> anything(String words) {
        return new Rule<>(words, actual -> true);
    }

    public static <T> Matcher<T> any(Class<T> type) {
        return instanceOf(type);
    }

    public static <T> Matcher<T> instanceOf(Class<?> type) {
        return new Rule<T>("an instance of " + type.getName(), type::isInstance)
                .but(actual -> Rule.show(actual) + " is a " + actual.getClass().getName());
    }

    public static Matcher<Object> nullValue() {
        return nullValue(Object.class);
    }

    public static <T> Matcher<T> nullValue(Class<T> type) {
        return new Rule<>("null", actual -> actual == null);
    }

    public static Matcher<Object> notNullValue() {
        return not(nullValue());
    }

    public static <T> Matcher<T> notNullValue(Class<T> type) {
        return not(nullValue(type));
    }

    public static <T> Matcher<T> sameInstance(T value) {
        return new Rule<>("sameInstance(" + Rule.show(value) + ")", actual -> actual == value);
    }

    public static <T> Matcher<T> theInstance(T value) {
        return sameInstance(value);
    }

    @SafeVarargs
    public static <T> Matcher<T> allOf(Matcher<? super T>... matchers) {
        return all(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <T> Matcher<T> allOf(Iterable<Matcher<? super T>> matchers) {
        return all(matchers);
    }

    @SafeVarargs
    public static <T> Matcher<T> anyOf(Matcher<? super T>... matchers) {
        return some(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <T> Matcher<T> anyOf(Iterable<Matcher<? super T>> matchers) {
        return some(matchers);
    }

    public static <T> org.hamcrest.core.CombinableMatcher.CombinableBothMatcher<T> both(Matcher<? super T> matcher) {
        return new org.hamcrest.core.CombinableMatcher.CombinableBothMatcher<>(matcher);
    }

    public static <T> org.hamcrest.core.CombinableMatcher.CombinableEitherMatcher<T> either(
            Matcher<? super T> matcher) {
        return new org.hamcrest.core.CombinableMatcher.CombinableEitherMatcher<>(matcher);
    }

    public static <T> Matcher<Iterable<? super T>> hasItem(T item) {
        return CoreMatchers.<T>hasItem(equalTo(item));
    }

    public static <T> Matcher<Iterable<? super T>> hasItem(Matcher<? super T> matcher) {
        return containing(matcher);
    }

    @SafeVarargs
    public static <T> Matcher<Iterable<T>> hasItems(T... items) {
        return containingAll(Rule.equalToEach(items));
    }

    @SafeVarargs
    public static <T> Matcher<Iterable<T>> hasItems(Matcher<? super T>... matchers) {
        return containingAll(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <U> Matcher<Iterable<? extends U>> everyItem(Matcher<U> matcher) {
        return new Rule<>("every item is " + Rule.words(matcher),
                actual -> actual instanceof Iterable && Rule.items(actual).stream().allMatch(matcher::matches));
    }

    public static Matcher<String> containsString(String part) {
        return text("a string containing " + Rule.show(part), actual -> actual.contains(part));
    }

    public static Matcher<String> startsWith(String part) {
        return text("a string starting with " + Rule.show(part), actual -> actual.startsWith(part));
    }

    public static Matcher<String> endsWith(String part) {
        return text("a string ending with " + Rule.show(part), actual -> actual.endsWith(part));
    }

    public static Matcher<String> containsStringIgnoringCase(String part) {
        return text("a string containing " + Rule.show(part) + " ignoring case",
                actual -> actual.toLowerCase().contains(part.toLowerCase()));
    }

    static Matcher<String> text(String words, Predicate<String> test) {
        return new Rule<>(words, actual -> actual instanceof String string && test.test(string));
    }

    private static <T> Matcher<T> containing(Matcher<?> matcher) {
        return new Rule<>("a collection containing " + Rule.words(matcher),
                actual -> actual instanceof Iterable && Rule.items(actual).stream().anyMatch(matcher::matches));
    }

    private static <T> Matcher<T> containingAll(List<Matcher<?>> matchers) {
        List<Matcher<?>> each = new ArrayList<>();
        for (Matcher<?> matcher : matchers) {
            each.add(containing(matcher));
        }
        return all(each);
    }

    private static <T> Matcher<T> all(Iterable<? extends Matcher<?>> matchers) {
        return new Rule<T>(Rule.words("(", " and ", ")", matchers), actual -> first(matchers, actual, false) == null)
                .but(actual -> {
                    Matcher<?> failed = first(matchers, actual, false);
                    return Rule.words(failed) + " " + Rule.mismatch(failed, actual);
                });
    }

    private static <T> Matcher<T> some(Iterable<? extends Matcher<?>> matchers) {
        return new Rule<>(Rule.words("(", " or ", ")", matchers), actual -> first(matchers, actual, true) != null);
    }

    private static Matcher<?> first(Iterable<? extends Matcher<?>> matchers, Object actual, boolean verdict) {
        for (Matcher<?> matcher : matchers) {
            if (matcher.matches(actual) == verdict) {
                return matcher;
            }
        }
        return null;
    }
}
