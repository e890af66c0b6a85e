package org.assertj.core.api;

/** Assertions on an array of short. */
public class ShortArrayAssert extends AbstractGroupAssert<ShortArrayAssert, short[], Short> {
    public ShortArrayAssert(short[] actual) {
        super(actual, ShortArrayAssert.class);
    }

    public ShortArrayAssert contains(short... values) {
        return expectContains(Values.list(values));
    }

    public ShortArrayAssert containsOnly(short... values) {
        return expectContainsOnly(Values.list(values));
    }

    public ShortArrayAssert containsExactly(short... values) {
        return expectContainsExactly(Values.list(values));
    }

    public ShortArrayAssert containsExactlyInAnyOrder(short... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public ShortArrayAssert containsAnyOf(short... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public ShortArrayAssert containsOnlyOnce(short... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public ShortArrayAssert doesNotContain(short... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public ShortArrayAssert containsSequence(short... values) {
        return expectContainsSequence(Values.list(values));
    }

    public ShortArrayAssert containsSubsequence(short... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public ShortArrayAssert startsWith(short... values) {
        return expectStartsWith(Values.list(values));
    }

    public ShortArrayAssert endsWith(short... values) {
        return expectEndsWith(Values.list(values));
    }
}
