package java.util.concurrent;

import brvm.util.LinkedDeque;
import java.util.Collection;

/** An unbounded deque whose iterators never fail. */
public class ConcurrentLinkedDeque<E> extends LinkedDeque<E> {
    public ConcurrentLinkedDeque() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedDeque(Collection<? extends E> c) {
        this();
        addAll(c);
    }
}
