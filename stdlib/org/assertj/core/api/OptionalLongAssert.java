package org.assertj.core.api;

import java.util.OptionalLong;

/** Assertions on an optional long. */
public class OptionalLongAssert extends AbstractAssert<OptionalLongAssert, OptionalLong> {
    public OptionalLongAssert(OptionalLong actual) {
        super(actual, OptionalLongAssert.class);
    }

    public OptionalLongAssert isPresent() {
        return expect(present().isPresent(), "to contain a value");
    }

    public OptionalLongAssert isNotEmpty() {
        return isPresent();
    }

    public OptionalLongAssert isEmpty() {
        return expect(present().isEmpty(), "to be empty");
    }

    public OptionalLongAssert isNotPresent() {
        return isEmpty();
    }

    public OptionalLongAssert hasValue(long value) {
        return expect(present().isPresent() && actual.getAsLong() == value, "to contain", value);
    }
}
