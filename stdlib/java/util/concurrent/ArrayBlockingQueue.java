package java.util.concurrent;

import brvm.util.LinkedQueue;
import brvm.util.LoneQueue;
import java.util.Collection;

/** A blocking queue with a bound. */
public class ArrayBlockingQueue<E> extends LinkedQueue<E> implements LoneQueue<E> {
    public ArrayBlockingQueue(int capacity) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> c) {
        super(capacity);
        if (c.size() > capacity) {
            throw new IllegalArgumentException();
        }
        addAll(c);
    }

    public int remainingCapacity() {
        return capacity - size();
    }
}
