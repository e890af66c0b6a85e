package org.assertj.core.api;

import brvm.junit.Catching;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Expects code to throw an exception of one type. */
public class ThrowableTypeAssert<T extends Throwable> {
    private final Class<? extends T> type;

    public ThrowableTypeAssert(Class<? extends T> type) {
        this.type = type;
    }

    public ThrowableAssertAlternative<T> isThrownBy(ThrowingCallable code) {
        Throwable thrown = Catching.thrownBy(type, code::call);
        Assertions.thrown(new ThrowableAssert<>(thrown)).isInstanceOf(type);
        return new ThrowableAssertAlternative<>(type.cast(thrown));
    }
}
