package org.assertj.core.api;

/** Assertions on an array of int. */
public class IntArrayAssert extends AbstractGroupAssert<IntArrayAssert, int[], Integer> {
    public IntArrayAssert(int[] actual) {
        super(actual, IntArrayAssert.class);
    }

    public IntArrayAssert contains(int... values) {
        return expectContains(Values.list(values));
    }

    public IntArrayAssert containsOnly(int... values) {
        return expectContainsOnly(Values.list(values));
    }

    public IntArrayAssert containsExactly(int... values) {
        return expectContainsExactly(Values.list(values));
    }

    public IntArrayAssert containsExactlyInAnyOrder(int... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public IntArrayAssert containsAnyOf(int... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public IntArrayAssert containsOnlyOnce(int... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public IntArrayAssert doesNotContain(int... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public IntArrayAssert containsSequence(int... values) {
        return expectContainsSequence(Values.list(values));
    }

    public IntArrayAssert containsSubsequence(int... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public IntArrayAssert startsWith(int... values) {
        return expectStartsWith(Values.list(values));
    }

    public IntArrayAssert endsWith(int... values) {
        return expectEndsWith(Values.list(values));
    }
}
