package java.util.concurrent;

import brvm.util.LinkedQueue;
import brvm.util.LoneQueue;
import java.util.Collection;

/** A blocking queue with an optional bound. */
public class LinkedBlockingQueue<E> extends LinkedQueue<E> implements LoneQueue<E> {
    public LinkedBlockingQueue() {
        super(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(capacity);
    }

    public LinkedBlockingQueue(Collection<? extends E> c) {
        this();
        addAll(c);
    }

    public int remainingCapacity() {
        return capacity - size();
    }
}
