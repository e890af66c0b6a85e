package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on a double. */
public class DoubleAssert extends AbstractNumberAssert<DoubleAssert, Double> {
    public DoubleAssert(Double actual) {
        super(actual, DoubleAssert.class);
    }

    // The primitive parameters let a narrower argument widen.
    public DoubleAssert isEqualTo(double expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public DoubleAssert isEqualTo(Double expected) {
        return isEqualTo((Object) expected);
    }

    public DoubleAssert isNotEqualTo(double other) {
        return expect(actual == null || actual != other, "not to be equal to", other);
    }

    public DoubleAssert isLessThan(double other) {
        return expect(present() < other, "to be less than", other);
    }

    public DoubleAssert isLessThanOrEqualTo(double other) {
        return expect(present() <= other, "to be less than or equal to", other);
    }

    public DoubleAssert isGreaterThan(double other) {
        return expect(present() > other, "to be greater than", other);
    }

    public DoubleAssert isGreaterThanOrEqualTo(double other) {
        return expect(present() >= other, "to be greater than or equal to", other);
    }

    public DoubleAssert isCloseTo(double other, Offset<Double> offset) {
        return super.isCloseTo(Double.valueOf(other), offset);
    }

    public DoubleAssert isCloseTo(double other, Percentage share) {
        return super.isCloseTo(Double.valueOf(other), share);
    }

    public DoubleAssert isEqualTo(double other, Offset<Double> offset) {
        return isCloseTo(other, offset);
    }

    public DoubleAssert isNaN() {
        return expect(present().isNaN(), "to be NaN");
    }

    public DoubleAssert isNotNaN() {
        return expect(!present().isNaN(), "not to be NaN");
    }

    public DoubleAssert isInfinite() {
        return expect(present().isInfinite(), "to be infinite");
    }

    public DoubleAssert isFinite() {
        return expect(Double.isFinite(present()), "to be finite");
    }
}
