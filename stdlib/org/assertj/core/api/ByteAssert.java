package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on a byte. */
public class ByteAssert extends AbstractNumberAssert<ByteAssert, Byte> {
    public ByteAssert(Byte actual) {
        super(actual, ByteAssert.class);
    }

    // The primitive parameters let a narrower argument widen.
    public ByteAssert isEqualTo(byte expected) {
        return expectEqual(actual != null && actual == expected, expected);
    }

    public ByteAssert isEqualTo(Byte expected) {
        return isEqualTo((Object) expected);
    }

    public ByteAssert isNotEqualTo(byte other) {
        return expect(actual == null || actual != other, "not to be equal to", other);
    }

    public ByteAssert isLessThan(byte other) {
        return expect(present() < other, "to be less than", other);
    }

    public ByteAssert isLessThanOrEqualTo(byte other) {
        return expect(present() <= other, "to be less than or equal to", other);
    }

    public ByteAssert isGreaterThan(byte other) {
        return expect(present() > other, "to be greater than", other);
    }

    public ByteAssert isGreaterThanOrEqualTo(byte other) {
        return expect(present() >= other, "to be greater than or equal to", other);
    }

    public ByteAssert isCloseTo(byte other, Offset<Byte> offset) {
        return super.isCloseTo(Byte.valueOf(other), offset);
    }

    public ByteAssert isCloseTo(byte other, Percentage share) {
        return super.isCloseTo(Byte.valueOf(other), share);
    }

    public ByteAssert isEven() {
        return expect(present() % 2 == 0, "to be even");
    }

    public ByteAssert isOdd() {
        return expect(present() % 2 != 0, "to be odd");
    }
}
