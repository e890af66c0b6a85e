package java.util.concurrent;

import brvm.util.LinkedQueue;
import java.util.Collection;

/** An unbounded queue whose iterators never fail. */
public class ConcurrentLinkedQueue<E> extends LinkedQueue<E> {
    public ConcurrentLinkedQueue() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedQueue(Collection<? extends E> c) {
        this();
        addAll(c);
    }
}
