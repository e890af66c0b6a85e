package org.assertj.core.api;

import java.util.List;

/** Assertions on the order of a value. */
public abstract class AbstractComparableAssert<SELF extends AbstractComparableAssert<SELF, ACTUAL>, ACTUAL
                extends Comparable<? super ACTUAL>> extends AbstractObjectAssert<SELF, ACTUAL> {
    protected AbstractComparableAssert(ACTUAL actual, Class<?> selfType) {
        super(actual, selfType);
    }

    public SELF isLessThan(ACTUAL other) {
        return expect(present().compareTo(other) < 0, "to be less than", other);
    }

    public SELF isLessThanOrEqualTo(ACTUAL other) {
        return expect(present().compareTo(other) <= 0, "to be less than or equal to", other);
    }

    public SELF isGreaterThan(ACTUAL other) {
        return expect(present().compareTo(other) > 0, "to be greater than", other);
    }

    public SELF isGreaterThanOrEqualTo(ACTUAL other) {
        return expect(present().compareTo(other) >= 0, "to be greater than or equal to", other);
    }

    public SELF isEqualByComparingTo(ACTUAL other) {
        return expect(present().compareTo(other) == 0, "to be level with", other);
    }

    public SELF isNotEqualByComparingTo(ACTUAL other) {
        return expect(present().compareTo(other) != 0, "to be above or below", other);
    }

    public SELF isBetween(ACTUAL low, ACTUAL high) {
        return expect(
                present().compareTo(low) >= 0 && actual.compareTo(high) <= 0, "to be between", List.of(low, high));
    }

    public SELF isStrictlyBetween(ACTUAL low, ACTUAL high) {
        return expect(present().compareTo(low) > 0 && actual.compareTo(high) < 0, "to be strictly between",
                List.of(low, high));
    }
}
