package java.util;

import brvm.util.Elements;

/** A queue built on offer, poll and peek. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    public boolean add(E e) {
        if (!offer(e)) {
            throw new IllegalStateException("Queue full");
        }
        return true;
    }

    public E remove() {
        return Elements.present(poll());
    }

    public E element() {
        return Elements.present(peek());
    }

    public void clear() {
        E head = poll();
        while (head != null) {
            head = poll();
        }
    }

    public boolean addAll(Collection<? extends E> c) {
        if (Objects.requireNonNull(c) == this) {
            throw new IllegalArgumentException();
        }
        return super.addAll(c);
    }
}
