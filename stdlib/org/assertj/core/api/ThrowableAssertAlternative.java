package org.assertj.core.api;

/** The assertions on a throwable in the words that follow {@code isThrownBy}. */
public class ThrowableAssertAlternative<T extends Throwable>
        extends AbstractObjectAssert<ThrowableAssertAlternative<T>, T> {
    public ThrowableAssertAlternative(T actual) {
        super(actual, ThrowableAssertAlternative.class);
    }

    private ThrowableAssert<T> plain() {
        return then(new ThrowableAssert<>(actual));
    }

    public ThrowableAssertAlternative<T> withMessage(String message) {
        plain().hasMessage(message);
        return myself;
    }

    public ThrowableAssertAlternative<T> withMessage(String template, Object... arguments) {
        plain().hasMessage(template, arguments);
        return myself;
    }

    public ThrowableAssertAlternative<T> withMessageContaining(String part) {
        plain().hasMessageContaining(part);
        return myself;
    }

    public ThrowableAssertAlternative<T> withMessageStartingWith(String part) {
        plain().hasMessageStartingWith(part);
        return myself;
    }

    public ThrowableAssertAlternative<T> withMessageEndingWith(String part) {
        plain().hasMessageEndingWith(part);
        return myself;
    }

    public ThrowableAssertAlternative<T> withMessageMatching(String regex) {
        plain().hasMessageMatching(regex);
        return myself;
    }

    public ThrowableAssertAlternative<T> withNoCause() {
        plain().hasNoCause();
        return myself;
    }

    public ThrowableAssertAlternative<T> withCause(Throwable cause) {
        plain().hasCause(cause);
        return myself;
    }

    public ThrowableAssertAlternative<T> withCauseInstanceOf(Class<? extends Throwable> type) {
        plain().hasCauseInstanceOf(type);
        return myself;
    }

    public ThrowableAssertAlternative<T> withRootCauseInstanceOf(Class<? extends Throwable> type) {
        plain().hasRootCauseInstanceOf(type);
        return myself;
    }
}
