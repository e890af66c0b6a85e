package brvm.util;

import java.util.Deque;

/** The methods of a deque that are other names for those on its two ends. */
public interface DequeAliases<E> extends Deque<E> {
    default void addFirst(E e) {
        if (!offerFirst(e)) {
            throw new IllegalStateException("Deque full");
        }
    }

    default void addLast(E e) {
        if (!offerLast(e)) {
            throw new IllegalStateException("Deque full");
        }
    }

    default E removeFirst() {
        return Elements.present(pollFirst());
    }

    default E removeLast() {
        return Elements.present(pollLast());
    }

    default E getFirst() {
        return Elements.present(peekFirst());
    }

    default E getLast() {
        return Elements.present(peekLast());
    }

    default boolean offer(E e) {
        return offerLast(e);
    }

    default E remove() {
        return removeFirst();
    }

    default E poll() {
        return pollFirst();
    }

    default E element() {
        return getFirst();
    }

    default E peek() {
        return peekFirst();
    }

    default void push(E e) {
        addFirst(e);
    }

    default E pop() {
        return removeFirst();
    }

    default boolean removeFirstOccurrence(Object o) {
        return Elements.removeFirstEqual(iterator(), o);
    }

    default boolean removeLastOccurrence(Object o) {
        return Elements.removeFirstEqual(descendingIterator(), o);
    }
}
