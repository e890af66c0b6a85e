package java.util;

import brvm.util.Elements;
import java.io.Serializable;
import java.util.function.Predicate;

/** A deque in a circular array. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    /** Its length is a power of two and more than {@code size}; unused slots are null. */
    private Object[] ring = new Object[16];
    private int head;
    private int size;

    public ArrayDeque() {}

    public ArrayDeque(int expectedSize) {}

    public ArrayDeque(Collection<? extends E> c) {
        for (E e : c) {
            addLast(e);
        }
    }

    private Object[] unrolled(int length) {
        Object[] flat = new Object[length];
        int firstPart = Math.min(size, ring.length - head);
        System.arraycopy(ring, head, flat, 0, firstPart);
        System.arraycopy(ring, 0, flat, firstPart, size - firstPart);
        return flat;
    }

    private void grow() {
        ring = unrolled(2 * size);
        head = 0;
    }

    public void addFirst(E e) {
        if (e == null) {
            throw new NullPointerException();
        }
        Object[] slots = ring;
        head = (head - 1) & (slots.length - 1);
        slots[head] = e;
        if (++size == slots.length) {
            grow();
        }
    }

    public void addLast(E e) {
        if (e == null) {
            throw new NullPointerException();
        }
        Object[] slots = ring;
        slots[(head + size) & (slots.length - 1)] = e;
        if (++size == slots.length) {
            grow();
        }
    }

    public E pollFirst() {
        Object[] slots = ring;
        int at = head;
        Object e = slots[at];
        if (e != null) {
            slots[at] = null;
            head = (at + 1) & (slots.length - 1);
            size--;
        }
        return (E) e;
    }

    public E pollLast() {
        Object[] slots = ring;
        int at = (head + size - 1) & (slots.length - 1);
        Object e = slots[at];
        if (e != null) {
            slots[at] = null;
            size--;
        }
        return (E) e;
    }

    public E peekFirst() {
        return (E) ring[head];
    }

    public E peekLast() {
        return (E) ring[(head + size - 1) & (ring.length - 1)];
    }

    public boolean offerFirst(E e) {
        addFirst(e);
        return true;
    }

    public E removeFirst() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return pollFirst();
    }

    public E getFirst() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return peekFirst();
    }

    public boolean offerLast(E e) {
        addLast(e);
        return true;
    }

    public E removeLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return pollLast();
    }

    public E getLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return peekLast();
    }

    public boolean add(E e) {
        addLast(e);
        return true;
    }

    public boolean addAll(Collection<? extends E> c) {
        Object[] added = c.toArray();
        for (Object e : added) {
            addLast((E) e);
        }
        return added.length != 0;
    }

    public boolean offer(E e) {
        addLast(e);
        return true;
    }

    public E remove() {
        return removeFirst();
    }

    public E poll() {
        return pollFirst();
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return (E) ring[head];
    }

    public void push(E e) {
        addFirst(e);
    }

    public E pop() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return pollFirst();
    }

    public boolean remove(Object o) {
        return removeFirstOccurrence(o);
    }

    /** Closes the gap from the nearer end, which decides whether an iterator notices. */
    public boolean removeFirstOccurrence(Object o) {
        int mask = ring.length - 1;
        for (int i = 0; i < size && o != null; i++) {
            if (o.equals(ring[(head + i) & mask])) {
                closeGap(head + i, i < size - 1 - i ? 1 : -1);
                return true;
            }
        }
        return false;
    }

    /** Moves the elements before a slot up, or those after it down. */
    private void closeGap(int slot, int direction) {
        int mask = ring.length - 1;
        int end = (direction > 0 ? head : head + size - 1) & mask;
        for (int gap = slot & mask; gap != end; gap = (gap - direction) & mask) {
            ring[gap] = ring[(gap - direction) & mask];
        }
        ring[end] = null;
        if (direction > 0) {
            head = (head + 1) & mask;
        }
        size--;
    }

    public boolean removeLastOccurrence(Object o) {
        return Elements.removeFirstEqual(descendingIterator(), o);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<E>(this);
        if (!kept.removeIf(filter)) {
            return false;
        }
        clear();
        addAll(kept);
        return true;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        for (int i = 0; i < size; i++) {
            ring[(head + i) & (ring.length - 1)] = null;
        }
        head = 0;
        size = 0;
    }

    public Object[] toArray() {
        return unrolled(size);
    }

    public ArrayDeque<E> clone() {
        try {
            ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
            copy.ring = ring.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public Iterator<E> iterator() {
        return new Walk(head, 1);
    }

    public Iterator<E> descendingIterator() {
        return new Walk(head + size - 1, -1);
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    /** Visits as many slots as there were elements, and fails on one that has been emptied. */
    private final class Walk implements Iterator<E> {
        private final int direction;
        private int slot;
        private int remaining = size;
        private boolean removable;

        Walk(int slot, int direction) {
            this.slot = slot;
            this.direction = direction;
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (remaining <= 0) {
                throw new NoSuchElementException();
            }
            Object e = ring[slot & (ring.length - 1)];
            if (e == null) {
                throw new ConcurrentModificationException();
            }
            slot += direction;
            remaining--;
            removable = true;
            return (E) e;
        }

        /** Closes the gap from the side already visited, so the slots ahead stay in place. */
        public void remove() {
            if (!removable) {
                throw new IllegalStateException();
            }
            removable = false;
            closeGap(slot - direction, direction);
        }
    }
}
