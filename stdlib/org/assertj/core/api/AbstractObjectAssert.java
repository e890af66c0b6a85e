package org.assertj.core.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Assertions on the parts of an object. */
public abstract class AbstractObjectAssert<SELF extends AbstractObjectAssert<SELF, ACTUAL>, ACTUAL>
        extends AbstractAssert<SELF, ACTUAL> {
    protected AbstractObjectAssert(ACTUAL actual, Class<?> selfType) {
        super(actual, selfType);
    }

    public <T> ObjectAssert<T> extracting(Function<? super ACTUAL, T> part) {
        return then(new ObjectAssert<T>(part.apply(present())));
    }

    public ObjectAssert<Object> extracting(String path) {
        return then(new ObjectAssert<>(Values.property(present(), path)));
    }

    public ListAssert<Object> extracting(String... paths) {
        return then(new ListAssert<>(Values.tuple(present(), paths).toList()));
    }

    @SafeVarargs
    public final ListAssert<Object> extracting(Function<? super ACTUAL, ?>... parts) {
        List<Object> values = new ArrayList<>();
        for (Function<? super ACTUAL, ?> part : parts) {
            values.add(part.apply(present()));
        }
        return then(new ListAssert<>(values));
    }

    public SELF hasFieldOrPropertyWithValue(String path, Object value) {
        return expect(Objects.deepEquals(Values.property(present(), path), value),
                "to have " + path + " with the value", value);
    }

    public SELF hasNoNullFieldsOrProperties() {
        return expect(!Values.fields(present()).containsValue(null), "to have no null field");
    }

    public <T> SELF returns(T value, Function<ACTUAL, T> part) {
        return expect(Objects.deepEquals(part.apply(present()), value), "to return", value);
    }
}
