package org.assertj.core.api;

import brvm.junit.Catching;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Expects code to throw an exception of one type. */
public class ThrowableTypeAssert<T extends Throwable> {
    private final Class<? extends T> type;
    private String description;

    public ThrowableTypeAssert(Class<? extends T> type) {
        this.type = type;
    }

    public ThrowableTypeAssert<T> as(String text, Object... arguments) {
        description = arguments.length == 0 ? text : text.formatted(arguments);
        return this;
    }

    public ThrowableTypeAssert<T> describedAs(String text, Object... arguments) {
        return as(text, arguments);
    }

    public ThrowableAssertAlternative<T> isThrownBy(ThrowingCallable code) {
        Throwable thrown = Catching.thrownBy(type, code::call);
        ThrowableAssert<Throwable> caught = new ThrowableAssert<>(thrown);
        Assertions.thrown(description == null ? caught : caught.as(description)).isInstanceOf(type);
        return caught.then(new ThrowableAssertAlternative<T>(type.cast(thrown)));
    }
}
