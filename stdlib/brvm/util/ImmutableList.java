package brvm.util;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The list behind {@code List.of} and {@code Stream.toList}. */
public final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    public static final ImmutableList<Object> EMPTY = new ImmutableList<Object>(new Object[0], false);
    private final Object[] elements;
    public final boolean allowsNull;

    public ImmutableList(Object[] elements, boolean allowsNull) {
        this.elements = elements;
        this.allowsNull = allowsNull;
    }

    public int size() {
        return elements.length;
    }

    public boolean isEmpty() {
        return elements.length == 0;
    }

    public E get(int index) {
        int size = elements.length;
        if ((size == 1 || size == 2) && !allowsNull && (index < 0 || index >= size)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return (E) elements[index];
    }

    public boolean contains(Object o) {
        return indexOf(o) >= 0;
    }

    public int indexOf(Object o) {
        return Elements.indexOf(allowsNull ? o : Objects.requireNonNull(o), elements, 0, elements.length);
    }

    public int lastIndexOf(Object o) {
        return Elements.lastIndexOf(allowsNull ? o : Objects.requireNonNull(o), elements, elements.length);
    }

    public Object[] toArray() {
        return elements.clone();
    }

    public Iterator<E> iterator() {
        return new SnapshotIterator<E>(elements, null);
    }

    public ListIterator<E> listIterator(int index) {
        return Collections.unmodifiableList(Arrays.asList((E[]) elements)).listIterator(index);
    }

    public Spliterator<E> spliterator() {
        return new ArraySpliterator<E>(elements, 0, elements.length, Spliterator.ORDERED);
    }

    public List<E> subList(int from, int to) {
        Elements.checkSubList(from, to, elements.length);
        return new ImmutableList<E>(Arrays.copyOfRange(elements, from, to), allowsNull);
    }

    public List<E> reversed() {
        return Collections.unmodifiableList(super.reversed());
    }

    public boolean remove(Object o) {
        throw new UnsupportedOperationException();
    }

    public E removeFirst() {
        throw new UnsupportedOperationException();
    }

    public E removeLast() {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> c) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> c) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> c) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> c) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }
}
