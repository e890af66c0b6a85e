package org.assertj.core.api;

import java.math.BigDecimal;

/** Assertions on a BigDecimal. */
public class BigDecimalAssert extends AbstractNumberAssert<BigDecimalAssert, BigDecimal> {
    public BigDecimalAssert(BigDecimal actual) {
        super(actual, BigDecimalAssert.class);
    }

    public BigDecimalAssert isEqualTo(String expected) {
        return isEqualTo(new BigDecimal(expected));
    }

    public BigDecimalAssert isEqualByComparingTo(String expected) {
        return isEqualByComparingTo(new BigDecimal(expected));
    }

    public BigDecimalAssert hasScaleOf(int scale) {
        return expect(present().scale() == scale, "to have the scale", scale);
    }
}
