package org.assertj.core.api;

import java.math.BigDecimal;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions on a number of any type. */
public abstract class AbstractNumberAssert<SELF extends AbstractNumberAssert<SELF, N>, N extends Number & Comparable<N>>
        extends AbstractComparableAssert<SELF, N> {
    protected AbstractNumberAssert(N actual, Class<?> selfType) {
        super(actual, selfType);
    }

    private static BigDecimal exact(Number number) {
        return new BigDecimal(number.toString());
    }

    private double sign() {
        return present() instanceof BigDecimal number ? number.signum() : actual.doubleValue();
    }

    private boolean isWithin(N other, BigDecimal distance, boolean strictly) {
        if (!Double.isFinite(present().doubleValue()) || !Double.isFinite(other.doubleValue())) {
            return actual.equals(other);
        }
        return exact(actual).subtract(exact(other)).abs().compareTo(distance) < (strictly ? 0 : 1);
    }

    private boolean isWithin(N other, Percentage share) {
        return isWithin(other,
                Double.isFinite(other.doubleValue()) ? exact(other).abs().multiply(exact(share.value)).movePointLeft(2)
                                                     : BigDecimal.ZERO,
                false);
    }

    public SELF isZero() {
        return expect(sign() == 0, "to be zero");
    }

    public SELF isNotZero() {
        return expect(sign() != 0, "not to be zero");
    }

    public SELF isOne() {
        return expect(sign() > 0 && exact(actual).compareTo(BigDecimal.ONE) == 0, "to be one");
    }

    public SELF isPositive() {
        return expect(sign() > 0, "to be positive");
    }

    public SELF isNegative() {
        return expect(sign() < 0, "to be negative");
    }

    public SELF isNotPositive() {
        return expect(sign() <= 0, "not to be positive");
    }

    public SELF isNotNegative() {
        return expect(sign() >= 0, "not to be negative");
    }

    public SELF isCloseTo(N other, Offset<N> offset) {
        return expect(
                isWithin(other, exact(offset.value), offset.strict), "to be within " + offset.value + " of", other);
    }

    public SELF isNotCloseTo(N other, Offset<N> offset) {
        return expect(!isWithin(other, exact(offset.value), offset.strict), "not to be within " + offset.value + " of",
                other);
    }

    public SELF isCloseTo(N other, Percentage share) {
        return expect(isWithin(other, share), "to be within " + share + " of", other);
    }

    public SELF isNotCloseTo(N other, Percentage share) {
        return expect(!isWithin(other, share), "not to be within " + share + " of", other);
    }
}
