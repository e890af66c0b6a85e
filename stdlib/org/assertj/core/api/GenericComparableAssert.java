package org.assertj.core.api;

/** Assertions on any comparable value. */
public class GenericComparableAssert<ACTUAL extends Comparable<? super ACTUAL>>
        extends AbstractComparableAssert<GenericComparableAssert<ACTUAL>, ACTUAL> {
    public GenericComparableAssert(ACTUAL actual) {
        super(actual, GenericComparableAssert.class);
    }

    public GenericComparableAssert<ACTUAL> isBefore(ACTUAL other) {
        return isLessThan(other);
    }

    public GenericComparableAssert<ACTUAL> isAfter(ACTUAL other) {
        return isGreaterThan(other);
    }

    public GenericComparableAssert<ACTUAL> isBeforeOrEqualTo(ACTUAL other) {
        return isLessThanOrEqualTo(other);
    }

    public GenericComparableAssert<ACTUAL> isAfterOrEqualTo(ACTUAL other) {
        return isGreaterThanOrEqualTo(other);
    }
}
