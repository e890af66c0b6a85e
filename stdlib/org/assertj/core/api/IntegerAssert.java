package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on an int. */
public class IntegerAssert extends AbstractNumberAssert<IntegerAssert, Integer> {
    public IntegerAssert(Integer actual) {
        super(actual, IntegerAssert.class);
    }

    // The primitive parameters let a narrower argument widen.
    public IntegerAssert isEqualTo(int expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public IntegerAssert isEqualTo(Integer expected) {
        return isEqualTo((Object) expected);
    }

    public IntegerAssert isEqualTo(long expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public IntegerAssert isNotEqualTo(int other) {
        return expect(actual == null || actual != other, "not to be equal to", other);
    }

    public IntegerAssert isLessThan(int other) {
        return expect(present() < other, "to be less than", other);
    }

    public IntegerAssert isLessThanOrEqualTo(int other) {
        return expect(present() <= other, "to be less than or equal to", other);
    }

    public IntegerAssert isGreaterThan(int other) {
        return expect(present() > other, "to be greater than", other);
    }

    public IntegerAssert isGreaterThanOrEqualTo(int other) {
        return expect(present() >= other, "to be greater than or equal to", other);
    }

    public IntegerAssert isCloseTo(int other, Offset<Integer> offset) {
        return super.isCloseTo(Integer.valueOf(other), offset);
    }

    public IntegerAssert isCloseTo(int other, Percentage share) {
        return super.isCloseTo(Integer.valueOf(other), share);
    }

    public IntegerAssert isEven() {
        return expect(present() % 2 == 0, "to be even");
    }

    public IntegerAssert isOdd() {
        return expect(present() % 2 != 0, "to be odd");
    }
}
