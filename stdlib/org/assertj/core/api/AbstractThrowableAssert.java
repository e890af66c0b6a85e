package org.assertj.core.api;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Assertions on what was thrown. */
public abstract class AbstractThrowableAssert<SELF extends AbstractThrowableAssert<SELF, ACTUAL>, ACTUAL
                extends Throwable> extends AbstractObjectAssert<SELF, ACTUAL> {
    protected AbstractThrowableAssert(ACTUAL actual, Class<?> selfType) {
        super(actual, selfType);
    }

    private boolean messageIs(Predicate<String> test) {
        return present().getMessage() != null && test.test(actual.getMessage());
    }

    private Throwable root() {
        Throwable root = present().getCause();
        while (root != null && root.getCause() != null) {
            root = root.getCause();
        }
        return root;
    }

    public void doesNotThrowAnyException() {
        expect(actual == null, "not to have been thrown");
    }

    public SELF hasMessage(String template, Object... arguments) {
        return hasMessage(template.formatted(arguments));
    }

    public SELF hasMessageContaining(String template, Object... arguments) {
        return hasMessageContaining(template.formatted(arguments));
    }

    public SELF hasMessage(String message) {
        return expect(Objects.equals(present().getMessage(), message), "to have the message", message);
    }

    public SELF hasMessageContaining(String part) {
        return expect(messageIs(message -> message.contains(part)), "to have a message containing", part);
    }

    public SELF hasMessageContainingAll(CharSequence... parts) {
        return expect(messageIs(message -> Stream.of(parts).allMatch(message::contains)),
                "to have a message containing", parts);
    }

    public SELF hasMessageNotContaining(String part) {
        return expect(!messageIs(message -> message.contains(part)), "to have a message not containing", part);
    }

    public SELF hasMessageStartingWith(String part) {
        return expect(messageIs(message -> message.startsWith(part)), "to have a message starting with", part);
    }

    public SELF hasMessageEndingWith(String part) {
        return expect(messageIs(message -> message.endsWith(part)), "to have a message ending with", part);
    }

    public SELF hasMessageMatching(String regex) {
        return expect(messageIs(message -> message.matches(regex)), "to have a message matching", regex);
    }

    public SELF hasNoCause() {
        return expect(present().getCause() == null, "to have no cause");
    }

    public SELF hasCause(Throwable cause) {
        return expect(String.valueOf(present().getCause()).equals(String.valueOf(cause)), "to have the cause", cause);
    }

    public SELF hasCauseInstanceOf(Class<? extends Throwable> type) {
        return expect(type.isInstance(present().getCause()), "to have a cause that is an instance of", type);
    }

    public SELF hasCauseExactlyInstanceOf(Class<? extends Throwable> type) {
        return expect(present().getCause() != null && actual.getCause().getClass() == type,
                "to have a cause of the class", type);
    }

    public SELF hasRootCauseInstanceOf(Class<? extends Throwable> type) {
        return expect(type.isInstance(root()), "to have a root cause that is an instance of", type);
    }

    public SELF hasRootCauseMessage(String message) {
        return expect(root() != null && Objects.equals(root().getMessage(), message),
                "to have a root cause with the message", message);
    }

    public SELF hasNoSuppressedExceptions() {
        return expect(present().getSuppressed().length == 0, "to have no suppressed exceptions");
    }

    public AbstractThrowableAssert<?, ?> cause() {
        return then(new ThrowableAssert<>(present().getCause())).isNotNull();
    }

    public AbstractThrowableAssert<?, ?> rootCause() {
        return then(new ThrowableAssert<>(root())).isNotNull();
    }
}
