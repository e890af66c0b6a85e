package brvm.util;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** The waiting methods of a blocking queue that no other thread will ever fill or drain. */
public interface LoneQueue<E> extends BlockingQueue<E> {
    default void put(E e) throws InterruptedException {
        Waits.checkInterrupt();
        if (!offer(e)) {
            throw Waits.forever("java.util.concurrent.BlockingQueue.put");
        }
    }

    default E take() throws InterruptedException {
        Waits.checkInterrupt();
        if (isEmpty()) {
            throw Waits.forever("java.util.concurrent.BlockingQueue.take");
        }
        return poll();
    }

    default boolean offer(E e, long timeout, TimeUnit unit) throws InterruptedException {
        Waits.checkInterrupt();
        return offer(e) || Waits.timeOut(timeout, unit);
    }

    default E poll(long timeout, TimeUnit unit) throws InterruptedException {
        Waits.timeOut(isEmpty() ? timeout : 0, unit);
        return poll();
    }

    default int drainTo(Collection<? super E> c) {
        return drainTo(c, Integer.MAX_VALUE);
    }

    default int drainTo(Collection<? super E> c, int most) {
        if (Objects.requireNonNull(c) == this) {
            throw new IllegalArgumentException();
        }
        int moved = 0;
        for (; moved < most && !isEmpty(); moved++) {
            c.add(peek());
            poll();
        }
        return moved;
    }
}
