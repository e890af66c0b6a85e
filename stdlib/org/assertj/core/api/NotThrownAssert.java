package org.assertj.core.api;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Expects code to complete. */
public class NotThrownAssert {
    public void isThrownBy(ThrowingCallable code) {
        Assertions.assertThatCode(code).doesNotThrowAnyException();
    }
}
