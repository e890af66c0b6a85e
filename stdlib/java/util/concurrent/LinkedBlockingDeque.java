package java.util.concurrent;

import brvm.util.LinkedDeque;
import brvm.util.LoneQueue;
import brvm.util.Waits;
import java.util.Collection;

/** A blocking deque with an optional bound. */
public class LinkedBlockingDeque<E> extends LinkedDeque<E> implements BlockingDeque<E>, LoneQueue<E> {
    public LinkedBlockingDeque() {
        super(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(capacity);
    }

    public LinkedBlockingDeque(Collection<? extends E> c) {
        this();
        addAll(c);
    }

    public int remainingCapacity() {
        return capacity - size();
    }

    public void putFirst(E e) throws InterruptedException {
        if (!offerFirst(e)) {
            put(e);
        }
    }

    public void putLast(E e) throws InterruptedException {
        put(e);
    }

    public boolean offerFirst(E e, long timeout, TimeUnit unit) throws InterruptedException {
        return offerFirst(e) || Waits.timeOut(timeout, unit);
    }

    public boolean offerLast(E e, long timeout, TimeUnit unit) throws InterruptedException {
        return offer(e, timeout, unit);
    }

    public E takeFirst() throws InterruptedException {
        return take();
    }

    public E takeLast() throws InterruptedException {
        return isEmpty() ? take() : pollLast();
    }

    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
        return poll(timeout, unit);
    }

    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
        return isEmpty() ? poll(timeout, unit) : pollLast();
    }
}
