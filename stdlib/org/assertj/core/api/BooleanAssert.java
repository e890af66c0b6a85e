package org.assertj.core.api;

/** Assertions on a boolean. */
public class BooleanAssert extends AbstractAssert<BooleanAssert, Boolean> {
    public BooleanAssert(Boolean actual) {
        super(actual, BooleanAssert.class);
    }

    public BooleanAssert isTrue() {
        return isEqualTo(true);
    }

    public BooleanAssert isFalse() {
        return isEqualTo(false);
    }
}
