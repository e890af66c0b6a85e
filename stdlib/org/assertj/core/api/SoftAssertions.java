package org.assertj.core.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.opentest4j.MultipleFailuresError;

/** Assertions whose failures are gathered and then reported together. */
public class SoftAssertions {
    private final List<AssertionError> failures = new ArrayList<>();

    public static void assertSoftly(Consumer<SoftAssertions> checks) {
        SoftAssertions softly = new SoftAssertions();
        checks.accept(softly);
        softly.assertAll();
    }

    public void assertAll() {
        if (!failures.isEmpty()) {
            throw new MultipleFailuresError(null, failures);
        }
    }

    private <A extends AbstractAssert<?, ?>> A soft(A assertion) { ((AbstractAssert<?, ?>) assertion).collected = failures;
        return assertion;
    }

    public IntegerAssert assertThat(int actual) {
        return soft(Assertions.assertThat(actual));
    }

    public IntegerAssert assertThat(Integer actual) {
        return soft(Assertions.assertThat(actual));
    }

    public LongAssert assertThat(long actual) {
        return soft(Assertions.assertThat(actual));
    }

    public LongAssert assertThat(Long actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ShortAssert assertThat(short actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ShortAssert assertThat(Short actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ByteAssert assertThat(byte actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ByteAssert assertThat(Byte actual) {
        return soft(Assertions.assertThat(actual));
    }

    public DoubleAssert assertThat(double actual) {
        return soft(Assertions.assertThat(actual));
    }

    public DoubleAssert assertThat(Double actual) {
        return soft(Assertions.assertThat(actual));
    }

    public FloatAssert assertThat(float actual) {
        return soft(Assertions.assertThat(actual));
    }

    public FloatAssert assertThat(Float actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BooleanAssert assertThat(boolean actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BooleanAssert assertThat(Boolean actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharacterAssert assertThat(char actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharacterAssert assertThat(Character actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BigIntegerAssert assertThat(BigInteger actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BigDecimalAssert assertThat(BigDecimal actual) {
        return soft(Assertions.assertThat(actual));
    }

    public StringAssert assertThat(String actual) {
        return soft(Assertions.assertThat(actual));
    }

    public StringAssert assertThat(CharSequence actual) {
        return soft(Assertions.assertThat(actual));
    }

    public StringAssert assertThat(StringBuilder actual) {
        return soft(Assertions.assertThat(actual));
    }

    public IntArrayAssert assertThat(int[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public LongArrayAssert assertThat(long[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public DoubleArrayAssert assertThat(double[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public FloatArrayAssert assertThat(float[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharArrayAssert assertThat(char[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ByteArrayAssert assertThat(byte[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ShortArrayAssert assertThat(short[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BooleanArrayAssert assertThat(boolean[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> ObjectAssert<T> assertThat(T actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T extends Comparable<? super T>> GenericComparableAssert<T> assertThat(T actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T extends Throwable> ThrowableAssert<T> assertThat(T actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> ObjectArrayAssert<T> assertThat(T[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> IterableAssert<T> assertThat(Iterable<? extends T> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> ListAssert<T> assertThat(List<? extends T> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> ListAssert<T> assertThat(Stream<? extends T> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <K, V> MapAssert<K, V> assertThat(Map<K, V> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> OptionalAssert<T> assertThat(Optional<T> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ListAssert<Integer> assertThat(IntStream actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ListAssert<Long> assertThat(LongStream actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ListAssert<Double> assertThat(DoubleStream actual) {
        return soft(Assertions.assertThat(actual));
    }

    public OptionalIntAssert assertThat(OptionalInt actual) {
        return soft(Assertions.assertThat(actual));
    }

    public OptionalLongAssert assertThat(OptionalLong actual) {
        return soft(Assertions.assertThat(actual));
    }

    public OptionalDoubleAssert assertThat(OptionalDouble actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ClassAssert assertThat(Class<?> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public AbstractThrowableAssert<?, ? extends Throwable> assertThatThrownBy(ThrowingCallable code) {
        return Assertions.thrown(soft(new ThrowableAssert<>(Assertions.catchThrowable(code))));
    }
}
