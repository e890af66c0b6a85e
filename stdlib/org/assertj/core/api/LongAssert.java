package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on a long. */
public class LongAssert extends AbstractNumberAssert<LongAssert, Long> {
    public LongAssert(Long actual) {
        super(actual, LongAssert.class);
    }

    // The primitive parameters let a narrower argument widen.
    public LongAssert isEqualTo(long expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public LongAssert isEqualTo(Long expected) {
        return isEqualTo((Object) expected);
    }

    public LongAssert isNotEqualTo(long other) {
        return expect(actual == null || actual != other, "not to be equal to", other);
    }

    public LongAssert isLessThan(long other) {
        return expect(present() < other, "to be less than", other);
    }

    public LongAssert isLessThanOrEqualTo(long other) {
        return expect(present() <= other, "to be less than or equal to", other);
    }

    public LongAssert isGreaterThan(long other) {
        return expect(present() > other, "to be greater than", other);
    }

    public LongAssert isGreaterThanOrEqualTo(long other) {
        return expect(present() >= other, "to be greater than or equal to", other);
    }

    public LongAssert isCloseTo(long other, Offset<Long> offset) {
        return super.isCloseTo(Long.valueOf(other), offset);
    }

    public LongAssert isCloseTo(long other, Percentage share) {
        return super.isCloseTo(Long.valueOf(other), share);
    }

    public LongAssert isEven() {
        return expect(present() % 2 == 0, "to be even");
    }

    public LongAssert isOdd() {
        return expect(present() % 2 != 0, "to be odd");
    }
}
