package brvm.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.SortedSet;
import java.util.function.Consumer;

/** A spliterator over an iterator, or over a collection whose iterator it takes when first used. */
public final class IteratorSpliterator<T> extends BatchSpliterator<T> {
    private final Collection<? extends T> collection;
    private Iterator<? extends T> iterator;

    public IteratorSpliterator(Collection<? extends T> collection, int characteristics) {
        super(0, sized(characteristics));
        this.collection = Objects.requireNonNull(collection);
    }

    public IteratorSpliterator(Iterator<? extends T> iterator, long size, int characteristics) {
        super(size, characteristics);
        this.collection = null;
        this.iterator = Objects.requireNonNull(iterator);
    }

    /** The size of a concurrent source is only an estimate. */
    public static int sized(int characteristics) {
        return (characteristics & CONCURRENT) == 0 ? characteristics | SIZED : characteristics;
    }

    public Iterator<? extends T> iterator() {
        if (iterator == null) {
            iterator = collection.iterator();
            estimate = collection.size();
        }
        return iterator;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (!iterator().hasNext()) {
            return false;
        }
        action.accept(iterator.next());
        return true;
    }

    public long estimateSize() {
        iterator();
        return estimate;
    }

    public Comparator<? super T> getComparator() {
        if (!hasCharacteristics(SORTED)) {
            throw new IllegalStateException();
        }
        return collection instanceof SortedSet<?> set ? (Comparator < ? super T >) set.comparator() : null;
    }
}
