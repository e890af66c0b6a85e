package brvm.util;

import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;

/** A spliterator over part of an array. Streams read its array directly. */
public class ArraySpliterator<T> implements Spliterator<T> {
    /** Null until a late-binding subclass is first used. */
    public Object[] array;
    public int position;
    public int end;
    private final int characteristics;

    public ArraySpliterator(Object[] array, int position, int end, int characteristics) {
        this.array = array;
        this.position = position;
        this.end = end;
        this.characteristics = characteristics | SIZED | SUBSIZED;
    }

    /** Sets {@code array} and {@code end}, if the constructor did not. */
    protected void bind() {}

    /** Fails if the collection behind the array has changed since it was bound. */
    public void checkSource() {}

    public final long estimateSize() {
        if (array == null) {
            bind();
        }
        return end - position;
    }

    public final boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (estimateSize() <= 0) {
            return false;
        }
        action.accept((T) array[position++]);
        checkSource();
        return true;
    }

    public final Spliterator<T> trySplit() {
        int half = (int) estimateSize() / 2;
        if (half == 0) {
            return null;
        }
        position += half;
        return new ArraySpliterator<T>(array, position - half, position, characteristics);
    }

    public final int characteristics() {
        return characteristics;
    }

    public final Comparator<? super T> getComparator() {
        if (!hasCharacteristics(SORTED)) {
            throw new IllegalStateException();
        }
        return null;
    }
}
