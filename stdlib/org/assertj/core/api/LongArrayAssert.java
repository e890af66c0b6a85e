package org.assertj.core.api;

/** Assertions on an array of long. */
public class LongArrayAssert extends AbstractGroupAssert<LongArrayAssert, long[], Long> {
    public LongArrayAssert(long[] actual) {
        super(actual, LongArrayAssert.class);
    }

    public LongArrayAssert contains(long... values) {
        return expectContains(Values.list(values));
    }

    public LongArrayAssert containsOnly(long... values) {
        return expectContainsOnly(Values.list(values));
    }

    public LongArrayAssert containsExactly(long... values) {
        return expectContainsExactly(Values.list(values));
    }

    public LongArrayAssert containsExactlyInAnyOrder(long... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public LongArrayAssert containsAnyOf(long... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public LongArrayAssert containsOnlyOnce(long... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public LongArrayAssert doesNotContain(long... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public LongArrayAssert containsSequence(long... values) {
        return expectContainsSequence(Values.list(values));
    }

    public LongArrayAssert containsSubsequence(long... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public LongArrayAssert startsWith(long... values) {
        return expectStartsWith(Values.list(values));
    }

    public LongArrayAssert endsWith(long... values) {
        return expectEndsWith(Values.list(values));
    }
}
