package java.util.concurrent;

import brvm.util.LoneQueue;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;

/** A queue that only hands over between threads, and so here is always both empty and full. */
public class SynchronousQueue<E> extends AbstractQueue<E> implements LoneQueue<E>, Serializable {
    public SynchronousQueue() {}

    public SynchronousQueue(boolean fair) {}

    public boolean offer(E e) {
        Objects.requireNonNull(e);
        return false;
    }

    public E poll() {
        return null;
    }

    public E peek() {
        return null;
    }

    public int size() {
        return 0;
    }

    public int remainingCapacity() {
        return 0;
    }

    public Iterator<E> iterator() {
        return Collections.emptyIterator();
    }
}
