package java.util.concurrent.atomic;

import brvm.util.Elements;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** An array of references. With one thread, every operation is atomic. */
public class AtomicReferenceArray<E> implements Serializable {
    private final E[] array;

    public AtomicReferenceArray(int length) {
        array = (E[]) new Object[length];
    }

    public AtomicReferenceArray(E[] values) {
        array = (E[]) Elements.copy(values);
    }

    public final int length() {
        return array.length;
    }

    public final E get(int i) {
        return array[i];
    }

    public final void set(int i, E value) {
        array[i] = value;
    }

    public final void lazySet(int i, E value) {
        array[i] = value;
    }

    public final E getAndSet(int i, E value) {
        E old = array[i];
        array[i] = value;
        return old;
    }

    public final boolean compareAndSet(int i, E expected, E value) {
        return compareAndExchange(i, expected, value) == expected;
    }

    public final E compareAndExchange(int i, E expected, E value) {
        return array[i] == expected ? getAndSet(i, value) : array[i];
    }

    public final E getAndUpdate(int i, UnaryOperator<E> update) {
        return getAndSet(i, update.apply(array[i]));
    }

    public final E updateAndGet(int i, UnaryOperator<E> update) {
        return array[i] = update.apply(array[i]);
    }

    public final E getAndAccumulate(int i, E x, BinaryOperator<E> operator) {
        return getAndSet(i, operator.apply(array[i], x));
    }

    public final E accumulateAndGet(int i, E x, BinaryOperator<E> operator) {
        return array[i] = operator.apply(array[i], x);
    }

    public String toString() {
        return Arrays.toString(array);
    }
}
