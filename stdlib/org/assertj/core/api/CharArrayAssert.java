package org.assertj.core.api;

/** Assertions on an array of char. */
public class CharArrayAssert extends AbstractGroupAssert<CharArrayAssert, char[], Character> {
    public CharArrayAssert(char[] actual) {
        super(actual, CharArrayAssert.class);
    }

    public CharArrayAssert contains(char... values) {
        return expectContains(Values.list(values));
    }

    public CharArrayAssert containsOnly(char... values) {
        return expectContainsOnly(Values.list(values));
    }

    public CharArrayAssert containsExactly(char... values) {
        return expectContainsExactly(Values.list(values));
    }

    public CharArrayAssert containsExactlyInAnyOrder(char... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public CharArrayAssert containsAnyOf(char... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public CharArrayAssert containsOnlyOnce(char... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public CharArrayAssert doesNotContain(char... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public CharArrayAssert containsSequence(char... values) {
        return expectContainsSequence(Values.list(values));
    }

    public CharArrayAssert containsSubsequence(char... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public CharArrayAssert startsWith(char... values) {
        return expectStartsWith(Values.list(values));
    }

    public CharArrayAssert endsWith(char... values) {
        return expectEndsWith(Values.list(values));
    }
}
