package org.assertj.core.api;

import java.util.OptionalInt;

/** Assertions on an optional int. */
public class OptionalIntAssert extends AbstractAssert<OptionalIntAssert, OptionalInt> {
    public OptionalIntAssert(OptionalInt actual) {
        super(actual, OptionalIntAssert.class);
    }

    public OptionalIntAssert isPresent() {
        return expect(present().isPresent(), "to contain a value");
    }

    public OptionalIntAssert isNotEmpty() {
        return isPresent();
    }

    public OptionalIntAssert isEmpty() {
        return expect(present().isEmpty(), "to be empty");
    }

    public OptionalIntAssert isNotPresent() {
        return isEmpty();
    }

    public OptionalIntAssert hasValue(int value) {
        return expect(present().isPresent() && actual.getAsInt() == value, "to contain", value);
    }
}
