package brvm.util;

import java.util.Iterator;

/** A {@link LinkedQueue} that is open at both ends. */
public abstract class LinkedDeque<E> extends LinkedQueue<E> implements DequeAliases<E> {
    protected LinkedDeque(int capacity) {
        super(capacity);
    }

    public boolean add(E e) {
        addLast(e);
        return true;
    }

    public boolean offerFirst(E e) {
        return insert(e, false);
    }

    public boolean offerLast(E e) {
        return insert(e, true);
    }

    public E pollFirst() {
        return extract(false);
    }

    public E pollLast() {
        return extract(true);
    }

    public E peekFirst() {
        return end(false);
    }

    public E peekLast() {
        return end(true);
    }

    public Iterator<E> descendingIterator() {
        return walk(false);
    }
}
