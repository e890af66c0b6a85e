package java.util.concurrent;

import brvm.util.LoneQueue;
import brvm.util.SnapshotIterator;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/** A blocking queue in the order of a comparator. */
public class PriorityBlockingQueue<E> extends AbstractQueue<E> implements LoneQueue<E>, Serializable {
    private final PriorityQueue<E> heap;

    public PriorityBlockingQueue() {
        this(11, null);
    }

    public PriorityBlockingQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityBlockingQueue(int capacity, Comparator<? super E> comparator) {
        heap = new PriorityQueue<E>(capacity, comparator);
    }

    public PriorityBlockingQueue(Collection<? extends E> c) {
        Collection<? extends E> ordered = c instanceof PriorityBlockingQueue ? ((PriorityBlockingQueue<E>) c).heap : c;
        heap = new PriorityQueue<E>(ordered);
    }

    public boolean offer(E e) {
        return heap.offer(e);
    }

    public void put(E e) {
        offer(e);
    }

    public boolean offer(E e, long timeout, TimeUnit unit) {
        return offer(e);
    }

    public E poll() {
        return heap.poll();
    }

    public E peek() {
        return heap.peek();
    }

    public int size() {
        return heap.size();
    }

    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }

    public Comparator<? super E> comparator() {
        return heap.comparator();
    }

    public boolean remove(Object o) {
        return heap.remove(o);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return heap.removeIf(filter);
    }

    public boolean removeAll(Collection<?> c) {
        return heap.removeAll(c);
    }

    public boolean retainAll(Collection<?> c) {
        return heap.retainAll(c);
    }

    public Iterator<E> iterator() {
        return new SnapshotIterator<E>(heap.toArray(), heap);
    }
}
