package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** An array of {@code long}. With one thread, every operation is atomic. */
public class AtomicLongArray implements Serializable {
    private final long[] array;

    public AtomicLongArray(int length) {
        array = new long[length];
    }

    public AtomicLongArray(long[] values) {
        array = values.clone();
    }

    public final int length() {
        return array.length;
    }

    public final long get(int i) {
        return array[i];
    }

    public final void set(int i, long value) {
        array[i] = value;
    }

    public final void lazySet(int i, long value) {
        array[i] = value;
    }

    public final long getAndSet(int i, long value) {
        long old = array[i];
        array[i] = value;
        return old;
    }

    public final boolean compareAndSet(int i, long expected, long value) {
        return compareAndExchange(i, expected, value) == expected;
    }

    public final long compareAndExchange(int i, long expected, long value) {
        return array[i] == expected ? getAndSet(i, value) : array[i];
    }

    public final long getAndIncrement(int i) {
        return array[i]++;
    }

    public final long getAndDecrement(int i) {
        return array[i]--;
    }

    public final long incrementAndGet(int i) {
        return ++array[i];
    }

    public final long decrementAndGet(int i) {
        return --array[i];
    }

    public final long getAndAdd(int i, long delta) {
        return (array[i] += delta) - delta;
    }

    public long addAndGet(int i, long delta) {
        return array[i] += delta;
    }

    public final long getAndUpdate(int i, LongUnaryOperator update) {
        return getAndSet(i, update.applyAsLong(array[i]));
    }

    public final long updateAndGet(int i, LongUnaryOperator update) {
        return array[i] = update.applyAsLong(array[i]);
    }

    public final long getAndAccumulate(int i, long x, LongBinaryOperator operator) {
        return getAndSet(i, operator.applyAsLong(array[i], x));
    }

    public final long accumulateAndGet(int i, long x, LongBinaryOperator operator) {
        return array[i] = operator.applyAsLong(array[i], x);
    }

    public String toString() {
        return Arrays.toString(array);
    }
}
