package java.util.concurrent;

import brvm.util.LoneQueue;
import brvm.util.SnapshotIterator;
import brvm.util.Waits;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Iterator;
import java.util.PriorityQueue;

/** A blocking queue that hands out each element only once it is due. */
public class DelayQueue<E extends Delayed> extends AbstractQueue<E> implements LoneQueue<E> {
    private final PriorityQueue<E> heap = new PriorityQueue<E>();

    public DelayQueue() {}

    public DelayQueue(Collection<? extends E> c) {
        addAll(c);
    }

    private long delay() {
        return heap.isEmpty() ? Long.MAX_VALUE : heap.peek().getDelay(TimeUnit.NANOSECONDS);
    }

    public boolean add(E e) {
        return offer(e);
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
        return delay() > 0 ? null : heap.poll();
    }

    public E take() throws InterruptedException {
        Waits.checkInterrupt();
        if (isEmpty()) {
            throw Waits.forever("java.util.concurrent.DelayQueue.take");
        }
        while (delay() > 0) {
            TimeUnit.NANOSECONDS.sleep(delay());
        }
        return heap.poll();
    }

    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return !isEmpty() && delay() <= unit.toNanos(timeout) || Waits.timeOut(timeout, unit) ? take() : null;
    }

    public int drainTo(Collection<? super E> c, int most) {
        int moved = 0;
        while (moved < most && delay() <= 0) {
            moved += LoneQueue.super.drainTo(c, 1);
        }
        return moved;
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

    public void clear() {
        heap.clear();
    }

    public Iterator<E> iterator() {
        return new SnapshotIterator<E>(heap.toArray(), heap);
    }
}
