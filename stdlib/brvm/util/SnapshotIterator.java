package brvm.util;

import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Walks elements that were copied out of a collection, so it never fails when the collection changes. */
public final class SnapshotIterator<E> implements Iterator<E> {
    private final Object[] elements;
    private final Collection<?> source;
    private int position;
    private int removedAt;

    /** Without a {@code source} to remove from, the iterator is read-only. */
    public SnapshotIterator(Object[] elements, Collection<?> source) {
        this.elements = elements;
        this.source = source;
    }

    public boolean hasNext() {
        return position < elements.length;
    }

    public E next() {
        if (position >= elements.length) {
            throw new NoSuchElementException();
        }
        return (E) elements[position++];
    }

    public void remove() {
        if (source == null) {
            throw new UnsupportedOperationException();
        }
        if (position == removedAt) {
            throw new IllegalStateException();
        }
        removedAt = position;
        source.remove(elements[position - 1]);
    }
}
