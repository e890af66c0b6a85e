package org.assertj.core.api;

/** Assertions on an array of float. */
public class FloatArrayAssert extends AbstractGroupAssert<FloatArrayAssert, float[], Float> {
    public FloatArrayAssert(float[] actual) {
        super(actual, FloatArrayAssert.class);
    }

    public FloatArrayAssert contains(float... values) {
        return expectContains(Values.list(values));
    }

    public FloatArrayAssert containsOnly(float... values) {
        return expectContainsOnly(Values.list(values));
    }

    public FloatArrayAssert containsExactly(float... values) {
        return expectContainsExactly(Values.list(values));
    }

    public FloatArrayAssert containsExactlyInAnyOrder(float... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public FloatArrayAssert containsAnyOf(float... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public FloatArrayAssert containsOnlyOnce(float... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public FloatArrayAssert doesNotContain(float... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public FloatArrayAssert containsSequence(float... values) {
        return expectContainsSequence(Values.list(values));
    }

    public FloatArrayAssert containsSubsequence(float... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public FloatArrayAssert startsWith(float... values) {
        return expectStartsWith(Values.list(values));
    }

    public FloatArrayAssert endsWith(float... values) {
        return expectEndsWith(Values.list(values));
    }
}
