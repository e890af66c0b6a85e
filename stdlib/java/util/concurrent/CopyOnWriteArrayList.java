package java.util.concurrent;

import brvm.util.Elements;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list whose iterators see it as it was when they were made. It is copied on the first write after such a read. */
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    private ArrayList<E> elements;
    private boolean shared;

    public CopyOnWriteArrayList() {
        elements = new ArrayList<E>();
    }

    public CopyOnWriteArrayList(Collection<? extends E> c) {
        elements = new ArrayList<E>(c);
    }

    public CopyOnWriteArrayList(E[] array) {
        this(Arrays.asList(array));
    }

    private List<E> snapshot() {
        shared = true;
        return Collections.unmodifiableList(elements);
    }

    private ArrayList<E> writable() {
        if (shared) {
            elements = new ArrayList<E>(elements);
            shared = false;
        }
        return elements;
    }

    private int checked(int index) {
        if (index < 0 || index >= size()) {
            throw new ArrayIndexOutOfBoundsException(Elements.outOfBounds(index, size()));
        }
        return index;
    }

    public int size() {
        return elements.size();
    }

    public E get(int index) {
        return elements.get(checked(index));
    }

    public boolean contains(Object o) {
        return elements.contains(o);
    }

    public int indexOf(Object o) {
        return elements.indexOf(o);
    }

    public int lastIndexOf(Object o) {
        return elements.lastIndexOf(o);
    }

    public int indexOf(E e, int from) {
        int offset = elements.subList(Math.min(from, size()), size()).indexOf(e);
        return offset < 0 ? -1 : from + offset;
    }

    public int lastIndexOf(E e, int from) {
        return from < 0 ? -1 : elements.subList(0, checked(from) + 1).lastIndexOf(e);
    }

    public Object[] toArray() {
        return elements.toArray();
    }

    public E set(int index, E e) {
        return writable().set(checked(index), e);
    }

    public void add(int index, E e) {
        writable().add(index, e);
    }

    public E remove(int index) {
        return writable().remove(checked(index));
    }

    public boolean remove(Object o) {
        return writable().remove(o);
    }

    public boolean addIfAbsent(E e) {
        return !contains(e) && add(e);
    }

    public int addAllAbsent(Collection<? extends E> c) {
        int added = 0;
        for (E e : c) {
            if (addIfAbsent(e)) {
                added++;
            }
        }
        return added;
    }

    public boolean addAll(int index, Collection<? extends E> c) {
        return writable().addAll(index, c);
    }

    public boolean removeAll(Collection<?> c) {
        return writable().removeAll(c);
    }

    public boolean retainAll(Collection<?> c) {
        return writable().retainAll(c);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return writable().removeIf(filter);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        writable().replaceAll(operator);
    }

    public void sort(Comparator<? super E> c) {
        writable().sort(c);
    }

    protected void removeRange(int from, int to) {
        writable().subList(from, to).clear();
    }

    public Iterator<E> iterator() {
        return snapshot().iterator();
    }

    public ListIterator<E> listIterator(int index) {
        return snapshot().listIterator(index);
    }

    public Spliterator<E> spliterator() {
        return snapshot().spliterator();
    }

    public Object clone() {
        return new CopyOnWriteArrayList<E>(elements);
    }
}
