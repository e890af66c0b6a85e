package org.assertj.core.api;

/** Assertions on an array of boolean. */
public class BooleanArrayAssert extends AbstractGroupAssert<BooleanArrayAssert, boolean[], Boolean> {
    public BooleanArrayAssert(boolean[] actual) {
        super(actual, BooleanArrayAssert.class);
    }

    public BooleanArrayAssert contains(boolean... values) {
        return expectContains(Values.list(values));
    }

    public BooleanArrayAssert containsOnly(boolean... values) {
        return expectContainsOnly(Values.list(values));
    }

    public BooleanArrayAssert containsExactly(boolean... values) {
        return expectContainsExactly(Values.list(values));
    }

    public BooleanArrayAssert containsExactlyInAnyOrder(boolean... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public BooleanArrayAssert containsAnyOf(boolean... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public BooleanArrayAssert containsOnlyOnce(boolean... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public BooleanArrayAssert doesNotContain(boolean... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public BooleanArrayAssert containsSequence(boolean... values) {
        return expectContainsSequence(Values.list(values));
    }

    public BooleanArrayAssert containsSubsequence(boolean... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public BooleanArrayAssert startsWith(boolean... values) {
        return expectStartsWith(Values.list(values));
    }

    public BooleanArrayAssert endsWith(boolean... values) {
        return expectEndsWith(Values.list(values));
    }
}
