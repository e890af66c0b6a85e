package org.assertj.core.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;

/** The assertions that fit any value. Each gives the same object back, so that they chain. */
public abstract class AbstractAssert<SELF extends AbstractAssert<SELF, ACTUAL>, ACTUAL> {
    protected final ACTUAL actual;
    protected final SELF myself;
    private Supplier<String> description;
    private Supplier<String> failMessage;
    private Comparator<? super ACTUAL> comparator;
    /** Where a soft assertion keeps its failures. Null for one that throws them. */
    List<AssertionError> collected;

    @SuppressWarnings("unchecked")
    protected AbstractAssert(ACTUAL actual, Class<?> selfType) {
        this.actual = actual;
        myself = (SELF) this;
    }

    private static String formatted(String text, Object[] arguments) {
        return arguments.length == 0 ? text : text.formatted(arguments);
    }

    public SELF as(String text, Object... arguments) {
        return as(() -> formatted(text, arguments));
    }

    public SELF as(Supplier<String> text) {
        description = text;
        return myself;
    }

    public SELF describedAs(String text, Object... arguments) {
        return as(text, arguments);
    }

    public SELF withFailMessage(String text, Object... arguments) {
        return withFailMessage(() -> formatted(text, arguments));
    }

    public SELF withFailMessage(Supplier<String> text) {
        failMessage = text;
        return myself;
    }

    public SELF overridingErrorMessage(String text, Object... arguments) {
        return withFailMessage(text, arguments);
    }

    public SELF usingComparator(Comparator<? super ACTUAL> comparator) {
        this.comparator = comparator;
        return myself;
    }

    private String message(String standard) {
        return (description == null ? "" : "[" + description.get() + "] ")
                + (failMessage == null ? standard : failMessage.get());
    }

    private SELF report(AssertionError failure) {
        if (collected == null) {
            throw failure;
        }
        collected.add(failure);
        return myself;
    }

    protected void failWithMessage(String text, Object... arguments) {
        report(failure(text, arguments));
    }

    protected AssertionError failure(String text, Object... arguments) {
        return new AssertionError(message(formatted(text, arguments)));
    }

    SELF expect(boolean holds, String words) {
        return holds ? myself : report(failure("\nExpecting actual:\n  " + Values.show(actual) + "\n" + words));
    }

    SELF expect(boolean holds, String words, Object value) {
        return holds ? myself : expect(false, words + ":\n  " + Values.show(value));
    }

    /** The value, for an assertion that null fails. */
    ACTUAL present() {
        if (actual == null) {
            throw failure("\nExpecting actual not to be null");
        }
        return actual;
    }

    /** Hands on to an assertion about a part of the value. */
    <NEXT extends AbstractAssert<?, ?>> NEXT then(NEXT next) {
        AbstractAssert<?, ?> base = next;
        base.description = description;
        base.failMessage = failMessage;
        base.collected = collected;
        return next;
    }

    @SuppressWarnings("unchecked")
    boolean equalsActual(Object other) {
        return comparator == null || actual == null || other == null ? Objects.deepEquals(actual, other)
                                                                     : comparator.compare(actual, (ACTUAL) other) == 0;
    }

    SELF expectEqual(boolean holds, Object expected) {
        return holds ? myself
                     : report(new AssertionFailedError(
                               message("\nexpected: " + Values.show(expected) + "\n but was: " + Values.show(actual)),
                               expected, actual));
    }

    public SELF isEqualTo(Object expected) {
        return expectEqual(equalsActual(expected), expected);
    }

    public void isNull() {
        expectEqual(actual == null, null);
    }

    public SELF isNotNull() {
        return actual != null ? myself : report(failure("\nExpecting actual not to be null"));
    }

    public SELF isNotEqualTo(Object other) {
        return expect(!equalsActual(other), "not to be equal to", other);
    }

    public SELF isSameAs(Object other) {
        return expect(actual == other, "to refer to the same object as", other);
    }

    public SELF isNotSameAs(Object other) {
        return expect(actual != other, "not to refer to the same object as", other);
    }

    public SELF isIn(Iterable<?> values) {
        return expect(Values.list(values).stream().anyMatch(this::equalsActual), "to be in", values);
    }

    public SELF isNotIn(Iterable<?> values) {
        return expect(Values.list(values).stream().noneMatch(this::equalsActual), "not to be in", values);
    }

    public SELF isInstanceOf(Class<?> type) {
        return expect(type.isInstance(present()), "to be an instance of", type);
    }

    public SELF isNotInstanceOf(Class<?> type) {
        return expect(!type.isInstance(present()), "not to be an instance of", type);
    }

    public SELF isInstanceOfAny(Class<?>... types) {
        return expect(Stream.of(types).anyMatch(type -> type.isInstance(actual)), "to be an instance of any of", types);
    }

    public SELF isExactlyInstanceOf(Class<?> type) {
        return expect(present().getClass() == type, "to be exactly an instance of", type);
    }

    public SELF hasSameClassAs(Object other) {
        return expect(present().getClass() == other.getClass(), "to have the same class as", other);
    }

    public SELF hasToString(String text) {
        return expect(present().toString().equals(text), "to have the toString()", text);
    }

    public SELF hasSameHashCodeAs(Object other) {
        return expect(present().hashCode() == other.hashCode(), "to have the same hash code as", other);
    }

    public SELF doesNotHaveSameHashCodeAs(Object other) {
        return expect(present().hashCode() != other.hashCode(), "not to have the same hash code as", other);
    }

    public SELF matches(Predicate<? super ACTUAL> test) {
        return expect(test.test(actual), "to match the given predicate");
    }

    public SELF matches(Predicate<? super ACTUAL> test, String words) {
        return expect(test.test(actual), "to match", words);
    }

    public SELF is(Condition<? super ACTUAL> condition) {
        return expect(condition.matches(actual), "to be", condition);
    }

    public SELF isNot(Condition<? super ACTUAL> condition) {
        return expect(!condition.matches(actual), "not to be", condition);
    }

    public SELF has(Condition<? super ACTUAL> condition) {
        return expect(condition.matches(actual), "to have", condition);
    }

    public SELF doesNotHave(Condition<? super ACTUAL> condition) {
        return expect(!condition.matches(actual), "not to have", condition);
    }

    public SELF isIn(Object... values) {
        return isIn(Arrays.asList(values));
    }

    public SELF isNotIn(Object... values) {
        return isNotIn(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF satisfies(Consumer<? super ACTUAL>... requirements) {
        for (Consumer<? super ACTUAL> requirement : requirements) {
            requirement.accept(actual);
        }
        return myself;
    }

    public <T> SELF isInstanceOfSatisfying(Class<T> type, Consumer<T> requirement) {
        isInstanceOf(type);
        requirement.accept(type.cast(actual));
        return myself;
    }

    public AbstractStringAssert<?> asString() {
        return then(new StringAssert(present().toString()));
    }

    public RecursiveComparisonAssert<?> usingRecursiveComparison() {
        return then(new RecursiveComparisonAssert<>(actual));
    }

    public ACTUAL actual() {
        return actual;
    }

    public boolean equals(Object other) {
        throw new UnsupportedOperationException("'equals' is not supported... maybe you intended to call 'isEqualTo'");
    }

    public int hashCode() {
        return 1;
    }
}
