package org.assertj.core.api;

import java.math.BigInteger;

/** Assertions on a BigInteger. */
public class BigIntegerAssert extends AbstractNumberAssert<BigIntegerAssert, BigInteger> {
    public BigIntegerAssert(BigInteger actual) {
        super(actual, BigIntegerAssert.class);
    }

    public BigIntegerAssert isEqualTo(String expected) {
        return isEqualTo(new BigInteger(expected));
    }

    public BigIntegerAssert isEqualTo(long expected) {
        return isEqualTo(BigInteger.valueOf(expected));
    }
}
