package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on a float. */
public class FloatAssert extends AbstractNumberAssert<FloatAssert, Float> {
    public FloatAssert(Float actual) {
        super(actual, FloatAssert.class);
    }

    // The primitive parameters let a narrower argument widen.
    public FloatAssert isEqualTo(float expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public FloatAssert isEqualTo(Float expected) {
        return isEqualTo((Object) expected);
    }

    public FloatAssert isNotEqualTo(float other) {
        return expect(actual == null || actual != other, "not to be equal to", other);
    }

    public FloatAssert isLessThan(float other) {
        return expect(present() < other, "to be less than", other);
    }

    public FloatAssert isLessThanOrEqualTo(float other) {
        return expect(present() <= other, "to be less than or equal to", other);
    }

    public FloatAssert isGreaterThan(float other) {
        return expect(present() > other, "to be greater than", other);
    }

    public FloatAssert isGreaterThanOrEqualTo(float other) {
        return expect(present() >= other, "to be greater than or equal to", other);
    }

    public FloatAssert isCloseTo(float other, Offset<Float> offset) {
        return super.isCloseTo(Float.valueOf(other), offset);
    }

    public FloatAssert isCloseTo(float other, Percentage share) {
        return super.isCloseTo(Float.valueOf(other), share);
    }

    public FloatAssert isEqualTo(float other, Offset<Float> offset) {
        return isCloseTo(other, offset);
    }

    public FloatAssert isNaN() {
        return expect(present().isNaN(), "to be NaN");
    }

    public FloatAssert isNotNaN() {
        return expect(!present().isNaN(), "not to be NaN");
    }

    public FloatAssert isInfinite() {
        return expect(present().isInfinite(), "to be infinite");
    }

    public FloatAssert isFinite() {
        return expect(Double.isFinite(present()), "to be finite");
    }
}
