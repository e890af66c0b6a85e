package org.assertj.core.api;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Assertions on an optional value. */
public class OptionalAssert<V> extends AbstractAssert<OptionalAssert<V>, Optional<V>> {
    public OptionalAssert(Optional<V> actual) {
        super(actual, OptionalAssert.class);
    }

    public OptionalAssert<V> isPresent() {
        return expect(present().isPresent(), "to contain a value");
    }

    public OptionalAssert<V> isEmpty() {
        return expect(present().isEmpty(), "to be empty");
    }

    public OptionalAssert<V> contains(V value) {
        return expect(present().isPresent() && Objects.deepEquals(actual.get(), value), "to contain", value);
    }

    public OptionalAssert<V> containsSame(V value) {
        return expect(present().isPresent() && actual.get() == value, "to contain the very object", value);
    }

    public OptionalAssert<V> containsInstanceOf(Class<?> type) {
        return expect(type.isInstance(present().orElse(null)), "to contain an instance of", type);
    }

    public OptionalAssert<V> isNotEmpty() {
        return isPresent();
    }

    public OptionalAssert<V> isNotPresent() {
        return isEmpty();
    }

    public OptionalAssert<V> hasValue(V value) {
        return contains(value);
    }

    public OptionalAssert<V> hasValueSatisfying(Consumer<V> requirement) {
        isPresent();
        actual.ifPresent(requirement);
        return myself;
    }

    public <U> OptionalAssert<U> map(Function<? super V, ? extends U> part) {
        return then(new OptionalAssert<U>(present().map(part)));
    }

    public ObjectAssert<V> get() {
        isPresent();
        return then(new ObjectAssert<>(actual.orElse(null)));
    }
}
