package org.assertj.core.api;

/** Assertions on an array of double. */
public class DoubleArrayAssert extends AbstractGroupAssert<DoubleArrayAssert, double[], Double> {
    public DoubleArrayAssert(double[] actual) {
        super(actual, DoubleArrayAssert.class);
    }

    public DoubleArrayAssert contains(double... values) {
        return expectContains(Values.list(values));
    }

    public DoubleArrayAssert containsOnly(double... values) {
        return expectContainsOnly(Values.list(values));
    }

    public DoubleArrayAssert containsExactly(double... values) {
        return expectContainsExactly(Values.list(values));
    }

    public DoubleArrayAssert containsExactlyInAnyOrder(double... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public DoubleArrayAssert containsAnyOf(double... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public DoubleArrayAssert containsOnlyOnce(double... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public DoubleArrayAssert doesNotContain(double... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public DoubleArrayAssert containsSequence(double... values) {
        return expectContainsSequence(Values.list(values));
    }

    public DoubleArrayAssert containsSubsequence(double... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public DoubleArrayAssert startsWith(double... values) {
        return expectStartsWith(Values.list(values));
    }

    public DoubleArrayAssert endsWith(double... values) {
        return expectEndsWith(Values.list(values));
    }
}
