package org.assertj.core.api;

import brvm.junit.Catching;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.MapEntry;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.assertj.core.groups.Tuple;

/** Where the assertions of AssertJ start. */
public class Assertions {
    protected Assertions() {}

    public static IntegerAssert assertThat(int actual) {
        return new IntegerAssert(actual);
    }

    public static IntegerAssert assertThat(Integer actual) {
        return new IntegerAssert(actual);
    }

    public static LongAssert assertThat(long actual) {
        return new LongAssert(actual);
    }

    public static LongAssert assertThat(Long actual) {
        return new LongAssert(actual);
    }

    public static ShortAssert assertThat(short actual) {
        return new ShortAssert(actual);
    }

    public static ShortAssert assertThat(Short actual) {
        return new ShortAssert(actual);
    }

    public static ByteAssert assertThat(byte actual) {
        return new ByteAssert(actual);
    }

    public static ByteAssert assertThat(Byte actual) {
        return new ByteAssert(actual);
    }

    public static DoubleAssert assertThat(double actual) {
        return new DoubleAssert(actual);
    }

    public static DoubleAssert assertThat(Double actual) {
        return new DoubleAssert(actual);
    }

    public static FloatAssert assertThat(float actual) {
        return new FloatAssert(actual);
    }

    public static FloatAssert assertThat(Float actual) {
        return new FloatAssert(actual);
    }

    public static BooleanAssert assertThat(boolean actual) {
        return new BooleanAssert(actual);
    }

    public static BooleanAssert assertThat(Boolean actual) {
        return new BooleanAssert(actual);
    }

    public static CharacterAssert assertThat(char actual) {
        return new CharacterAssert(actual);
    }

    public static CharacterAssert assertThat(Character actual) {
        return new CharacterAssert(actual);
    }

    public static BigIntegerAssert assertThat(BigInteger actual) {
        return new BigIntegerAssert(actual);
    }

    public static BigDecimalAssert assertThat(BigDecimal actual) {
        return new BigDecimalAssert(actual);
    }

    public static StringAssert assertThat(String actual) {
        return new StringAssert(actual);
    }

    public static StringAssert assertThat(CharSequence actual) {
        return new StringAssert(actual == null ? null : actual.toString());
    }

    public static StringAssert assertThat(StringBuilder actual) {
        return new StringAssert(actual == null ? null : actual.toString());
    }

    public static IntArrayAssert assertThat(int[] actual) {
        return new IntArrayAssert(actual);
    }

    public static LongArrayAssert assertThat(long[] actual) {
        return new LongArrayAssert(actual);
    }

    public static DoubleArrayAssert assertThat(double[] actual) {
        return new DoubleArrayAssert(actual);
    }

    public static FloatArrayAssert assertThat(float[] actual) {
        return new FloatArrayAssert(actual);
    }

    public static CharArrayAssert assertThat(char[] actual) {
        return new CharArrayAssert(actual);
    }

    public static ByteArrayAssert assertThat(byte[] actual) {
        return new ByteArrayAssert(actual);
    }

    public static ShortArrayAssert assertThat(short[] actual) {
        return new ShortArrayAssert(actual);
    }

    public static BooleanArrayAssert assertThat(boolean[] actual) {
        return new BooleanArrayAssert(actual);
    }

    public static <T> ObjectAssert<T> assertThat(T actual) {
        return new ObjectAssert<T>(actual);
    }

    public static <T extends Comparable<? super T>> GenericComparableAssert<T> assertThat(T actual) {
        return new GenericComparableAssert<T>(actual);
    }

    public static <T extends Throwable> ThrowableAssert<T> assertThat(T actual) {
        return new ThrowableAssert<T>(actual);
    }

    public static <T> ObjectArrayAssert<T> assertThat(T[] actual) {
        return new ObjectArrayAssert<T>(actual);
    }

    public static <T> IterableAssert<T> assertThat(Iterable<? extends T> actual) {
        return new IterableAssert<T>(actual);
    }

    public static <T> ListAssert<T> assertThat(List<? extends T> actual) {
        return new ListAssert<T>(actual);
    }

    public static <T> ListAssert<T> assertThat(Stream<? extends T> actual) {
        return new ListAssert<T>(actual == null ? null : actual.toList());
    }

    public static <K, V> MapAssert<K, V> assertThat(Map<K, V> actual) {
        return new MapAssert<K, V>(actual);
    }

    public static <T> OptionalAssert<T> assertThat(Optional<T> actual) {
        return new OptionalAssert<T>(actual);
    }

    public static ListAssert<Integer> assertThat(IntStream actual) {
        return new ListAssert<Integer>(actual == null ? null : actual.boxed().toList());
    }

    public static ListAssert<Long> assertThat(LongStream actual) {
        return new ListAssert<Long>(actual == null ? null : actual.boxed().toList());
    }

    public static ListAssert<Double> assertThat(DoubleStream actual) {
        return new ListAssert<Double>(actual == null ? null : actual.boxed().toList());
    }

    public static OptionalIntAssert assertThat(OptionalInt actual) {
        return new OptionalIntAssert(actual);
    }

    public static OptionalLongAssert assertThat(OptionalLong actual) {
        return new OptionalLongAssert(actual);
    }

    public static OptionalDoubleAssert assertThat(OptionalDouble actual) {
        return new OptionalDoubleAssert(actual);
    }

    public static ClassAssert assertThat(Class<?> actual) {
        return new ClassAssert(actual);
    }

    public static <T> ObjectAssert<T> assertThatObject(T actual) {
        return new ObjectAssert<>(actual);
    }

    /** Which exception is wanted shows only later, so a null that the code meets is taken to be meant. */
    public static Throwable catchThrowable(ThrowingCallable code) {
        return Catching.thrownBy(NullPointerException.class, code::call);
    }

    public static <T extends Throwable> T catchThrowableOfType(ThrowingCallable code, Class<T> type) {
        Throwable thrown = Catching.thrownBy(type, code::call);
        return thrown == null ? null : type.cast(assertThat(thrown).isInstanceOf(type).actual);
    }

    static ThrowableAssert<Throwable> thrown(ThrowableAssert<Throwable> caught) {
        if (caught.actual == null) {
            caught.failWithMessage("\nExpecting code to raise a throwable.");
        }
        return caught;
    }

    public static AbstractThrowableAssert<?, ? extends Throwable> assertThatThrownBy(ThrowingCallable code) {
        return thrown(new ThrowableAssert<>(catchThrowable(code)));
    }

    public static AbstractThrowableAssert<?, ? extends Throwable> assertThatCode(ThrowingCallable code) {
        return new ThrowableAssert<>(Catching.thrownBy(Throwable.class, code::call));
    }

    public static <T extends Throwable> ThrowableTypeAssert<T> assertThatExceptionOfType(Class<? extends T> type) {
        return new ThrowableTypeAssert<>(type);
    }

    public static ThrowableTypeAssert<NullPointerException> assertThatNullPointerException() {
        return assertThatExceptionOfType(NullPointerException.class);
    }

    public static ThrowableTypeAssert<IllegalArgumentException> assertThatIllegalArgumentException() {
        return assertThatExceptionOfType(IllegalArgumentException.class);
    }

    public static ThrowableTypeAssert<IllegalStateException> assertThatIllegalStateException() {
        return assertThatExceptionOfType(IllegalStateException.class);
    }

    public static ThrowableTypeAssert<IndexOutOfBoundsException> assertThatIndexOutOfBoundsException() {
        return assertThatExceptionOfType(IndexOutOfBoundsException.class);
    }

    public static ThrowableTypeAssert<RuntimeException> assertThatRuntimeException() {
        return assertThatExceptionOfType(RuntimeException.class);
    }

    public static ThrowableTypeAssert<Exception> assertThatException() {
        return assertThatExceptionOfType(Exception.class);
    }

    public static ThrowableTypeAssert<java.io.IOException> assertThatIOException() {
        return assertThatExceptionOfType(java.io.IOException.class);
    }

    public static NotThrownAssert assertThatNoException() {
        return new NotThrownAssert();
    }

    public static <T> T fail(String message) {
        throw new AssertionError(message);
    }

    public static <T> T fail(String template, Object... arguments) {
        return fail(template.formatted(arguments));
    }

    public static <T> T fail(String message, Throwable cause) {
        throw new AssertionError(message, cause);
    }

    public static <T> T failBecauseExceptionWasNotThrown(Class<? extends Throwable> type) {
        return fail(type.getSimpleName() + " should have been thrown");
    }

    public static <T extends Number> Offset<T> within(T distance) {
        return Offset.offset(distance);
    }

    public static <T extends Number> Offset<T> offset(T distance) {
        return Offset.offset(distance);
    }

    public static <T extends Number> Offset<T> withPrecision(T distance) {
        return Offset.offset(distance);
    }

    public static <T extends Number> Offset<T> byLessThan(T distance) {
        return Offset.strictOffset(distance);
    }

    public static Percentage withinPercentage(Number share) {
        return Percentage.withPercentage(share.doubleValue());
    }

    public static <K, V> MapEntry<K, V> entry(K key, V value) {
        return MapEntry.entry(key, value);
    }

    public static Tuple tuple(Object... values) {
        return Tuple.tuple(values);
    }
}
