package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on a short. */
public class ShortAssert extends AbstractNumberAssert<ShortAssert, Short> {
    public ShortAssert(Short actual) {
        super(actual, ShortAssert.class);
    }

    // The primitive parameters let a narrower argument widen.
    public ShortAssert isEqualTo(short expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public ShortAssert isEqualTo(Short expected) {
        return isEqualTo((Object) expected);
    }

    public ShortAssert isNotEqualTo(short other) {
        return expect(actual == null || actual != other, "not to be equal to", other);
    }

    public ShortAssert isLessThan(short other) {
        return expect(present() < other, "to be less than", other);
    }

    public ShortAssert isLessThanOrEqualTo(short other) {
        return expect(present() <= other, "to be less than or equal to", other);
    }

    public ShortAssert isGreaterThan(short other) {
        return expect(present() > other, "to be greater than", other);
    }

    public ShortAssert isGreaterThanOrEqualTo(short other) {
        return expect(present() >= other, "to be greater than or equal to", other);
    }

    public ShortAssert isCloseTo(short other, Offset<Short> offset) {
        return super.isCloseTo(Short.valueOf(other), offset);
    }

    public ShortAssert isCloseTo(short other, Percentage share) {
        return super.isCloseTo(Short.valueOf(other), share);
    }

    public ShortAssert isEven() {
        return expect(present() % 2 == 0, "to be even");
    }

    public ShortAssert isOdd() {
        return expect(present() % 2 != 0, "to be odd");
    }
}
