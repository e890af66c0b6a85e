package java.util;

import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.SnapshotIterator;
import java.io.Serializable;

/** The fixed collections and the adapters that {@link Collections} hands out. */
final class SmallCollections {
    private SmallCollections() {}

    /** Also the empty list and the singleton list. */
    static final class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E element;

        Copies(int count, E element) {
            this.count = count;
            this.element = element;
        }

        public int size() {
            return count;
        }

        public E get(int index) {
            if (index < 0 || index >= count) {
                throw count == 0 ? new IndexOutOfBoundsException("Index: " + index) : Elements.badIndex(index, count);
            }
            return element;
        }

        private Object readResolve() {
            return count == 0 ? Collections.EMPTY_LIST : this;
        }

        public void sort(Comparator<? super E> c) {
            if (count > 1) {
                throw new UnsupportedOperationException();
            }
        }
    }

    /** A set of no element or one. */
    static final class FixedSet<E> extends AbstractSet<E> implements Serializable {
        private final Object[] elements;

        FixedSet(Object[] elements) {
            this.elements = elements;
        }

        public int size() {
            return elements.length;
        }

        public Iterator<E> iterator() {
            return new SnapshotIterator<E>(elements, null);
        }
    }

    /** A map of no entry or one. */
    static final class FixedMap<K, V> extends AbstractMap<K, V> implements Serializable {
        private final Set<Map.Entry<K, V>> entries;

        FixedMap(Object[] entries) {
            this.entries = new FixedSet<Map.Entry<K, V>>(entries);
        }

        public Set<Map.Entry<K, V>> entrySet() {
            return entries;
        }
    }

    static class SetOverMap<E> extends MapViews.Keys<E> implements Serializable {
        SetOverMap(Map<E, Boolean> map) {
            super(map);
            if (!map.isEmpty()) {
                throw new IllegalArgumentException("Map is non-empty");
            }
        }

        SetOverMap(Map<E, Boolean> map, SetOverMap<E> viewOf) {
            super(map);
        }

        public Iterator<E> iterator() {
            return map.keySet().iterator();
        }

        public boolean add(E e) {
            return ((Map<E, Boolean>) map).put(e, Boolean.TRUE) == null;
        }
    }

    static final class SequencedSetOverMap<E> extends SetOverMap<E> implements SequencedSet<E> {
        SequencedSetOverMap(SequencedMap<E, Boolean> map) {
            super(map);
        }

        private SequencedSetOverMap(SequencedSetOverMap<E> forwards) {
            super(forwards.sequence().reversed(), forwards);
        }

        private SequencedMap<E, Boolean> sequence() {
            return (SequencedMap<E, Boolean>) map;
        }

        public void addFirst(E e) {
            sequence().putFirst(e, Boolean.TRUE);
        }

        public void addLast(E e) {
            sequence().putLast(e, Boolean.TRUE);
        }

        public SequencedSet<E> reversed() {
            return new SequencedSetOverMap<E>(this);
        }
    }

    static final class LifoQueue<E> extends AbstractQueue<E> implements Serializable {
        private final Deque<E> deque;

        LifoQueue(Deque<E> deque) {
            this.deque = Objects.requireNonNull(deque);
        }

        public boolean offer(E e) {
            return deque.offerFirst(e);
        }

        public E poll() {
            return deque.pollFirst();
        }

        public E peek() {
            return deque.peekFirst();
        }

        public int size() {
            return deque.size();
        }

        public Iterator<E> iterator() {
            return deque.iterator();
        }
    }
}
