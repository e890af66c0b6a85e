package org.assertj.core.api;

import java.util.OptionalDouble;
import org.assertj.core.data.Offset;

/** Assertions on an optional double. */
public class OptionalDoubleAssert extends AbstractAssert<OptionalDoubleAssert, OptionalDouble> {
    public OptionalDoubleAssert(OptionalDouble actual) {
        super(actual, OptionalDoubleAssert.class);
    }

    public OptionalDoubleAssert isPresent() {
        return expect(present().isPresent(), "to contain a value");
    }

    public OptionalDoubleAssert isNotEmpty() {
        return isPresent();
    }

    public OptionalDoubleAssert isEmpty() {
        return expect(present().isEmpty(), "to be empty");
    }

    public OptionalDoubleAssert isNotPresent() {
        return isEmpty();
    }

    public OptionalDoubleAssert hasValue(double value) {
        return expect(present().isPresent() && actual.getAsDouble() == value, "to contain", value);
    }

    public OptionalDoubleAssert hasValueCloseTo(double value, Offset<Double> offset) {
        isPresent();
        actual.ifPresent(held -> then(new DoubleAssert(held)).isCloseTo(value, offset));
        return myself;
    }
}
