package brvm.util;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;

/**
 * A queue without nulls, in a ring of links, whose iterators never fail: the base of the concurrent queues and deques.
 */
public abstract class LinkedQueue<E> extends AbstractQueue<E> implements Serializable {
    /** A link that has been removed has no item, but still leads back into the ring. */
    private static final class Link<E> {
        E item;
        Link<E> previous = this;
        Link<E> next = this;
    }

    protected final int capacity;
    private final Link<E> ends = new Link<E>();
    private int size;

    protected LinkedQueue(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        this.capacity = capacity;
    }

    protected final boolean insert(E e, boolean last) {
        Objects.requireNonNull(e);
        if (size == capacity) {
            return false;
        }
        Link<E> link = new Link<E>();
        link.item = e;
        link.next = last ? ends : ends.next;
        link.previous = link.next.previous;
        link.next.previous = link;
        link.previous.next = link;
        size++;
        return true;
    }

    private E unlink(Link<E> link) {
        E e = link.item;
        if (e != null) {
            link.item = null;
            link.previous.next = link.next;
            link.next.previous = link.previous;
            size--;
        }
        return e;
    }

    protected final E extract(boolean last) {
        return unlink(last ? ends.previous : ends.next);
    }

    protected final E end(boolean last) {
        return (last ? ends.previous : ends.next).item;
    }

    public boolean offer(E e) {
        return insert(e, true);
    }

    public E poll() {
        return extract(false);
    }

    public E peek() {
        return end(false);
    }

    public int size() {
        return size;
    }

    public Iterator<E> iterator() {
        return walk(true);
    }

    public Spliterator<E> spliterator() {
        return new IteratorSpliterator<E>(this, Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.CONCURRENT);
    }

    protected final Iterator<E> walk(boolean forwards) {
        return new Iterator<E>() {
            private Link<E> ahead = forwards ? ends.next : ends.previous;
            private E promised = ahead.item;
            private Link<E> current;
            public boolean hasNext() {
                return promised != null;
            }
            public E next() {
                E e = Elements.present(promised);
                current = ahead;
                do {
                    ahead = forwards ? ahead.next : ahead.previous;
                } while (ahead != ends && ahead.item == null);
                promised = ahead.item;
                return e;
            }
            public void remove() {
                if (current == null) {
                    throw new IllegalStateException();
                }
                unlink(current);
                current = null;
            }
        };
    }
}
