package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An array of {@code int}. With one thread, every operation is atomic. */
public class AtomicIntegerArray implements Serializable {
    private final int[] array;

    public AtomicIntegerArray(int length) {
        array = new int[length];
    }

    public AtomicIntegerArray(int[] values) {
        array = values.clone();
    }

    public final int length() {
        return array.length;
    }

    public final int get(int i) {
        return array[i];
    }

    public final void set(int i, int value) {
        array[i] = value;
    }

    public final void lazySet(int i, int value) {
        array[i] = value;
    }

    public final int getAndSet(int i, int value) {
        int old = array[i];
        array[i] = value;
        return old;
    }

    public final boolean compareAndSet(int i, int expected, int value) {
        return compareAndExchange(i, expected, value) == expected;
    }

    public final int compareAndExchange(int i, int expected, int value) {
        return array[i] == expected ? getAndSet(i, value) : array[i];
    }

    public final int getAndIncrement(int i) {
        return array[i]++;
    }

    public final int getAndDecrement(int i) {
        return array[i]--;
    }

    public final int incrementAndGet(int i) {
        return ++array[i];
    }

    public final int decrementAndGet(int i) {
        return --array[i];
    }

    public final int getAndAdd(int i, int delta) {
        return (array[i] += delta) - delta;
    }

    public final int addAndGet(int i, int delta) {
        return array[i] += delta;
    }

    public final int getAndUpdate(int i, IntUnaryOperator update) {
        return getAndSet(i, update.applyAsInt(array[i]));
    }

    public final int updateAndGet(int i, IntUnaryOperator update) {
        return array[i] = update.applyAsInt(array[i]);
    }

    public final int getAndAccumulate(int i, int x, IntBinaryOperator operator) {
        return getAndSet(i, operator.applyAsInt(array[i], x));
    }

    public final int accumulateAndGet(int i, int x, IntBinaryOperator operator) {
        return array[i] = operator.applyAsInt(array[i], x);
    }

    public String toString() {
        return Arrays.toString(array);
    }
}
