package java.util;

import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;

/** A hash set in the order of insertion. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {
    public LinkedHashSet() {
        super(16, 0.75f, false);
    }

    public LinkedHashSet(int capacity) {
        super(capacity, 0.75f, false);
    }

    public LinkedHashSet(int capacity, float loadFactor) {
        super(capacity, loadFactor, false);
    }

    public LinkedHashSet(Collection<? extends E> c) {
        this();
        addAll(c);
    }

    public static <T> LinkedHashSet<T> newLinkedHashSet(int count) {
        return new LinkedHashSet<T>(Maps.capacityFor(count, "elements"));
    }

    private LinkedHashMap<E, Object> links() {
        return (LinkedHashMap<E, Object>) map;
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
    }

    public void addFirst(E e) {
        links().putFirst(e, this);
    }

    public void addLast(E e) {
        links().putLast(e, this);
    }

    public SequencedSet<E> reversed() {
        return new Reversed();
    }

    private final class Reversed extends MapViews.Keys<E> implements SequencedSet<E> {
        Reversed() {
            super(links());
        }

        public Iterator<E> iterator() {
            return links().keysBackwards();
        }

        public boolean add(E e) {
            return LinkedHashSet.this.add(e);
        }

        public void addFirst(E e) {
            LinkedHashSet.this.addLast(e);
        }

        public void addLast(E e) {
            LinkedHashSet.this.addFirst(e);
        }

        public SequencedSet<E> reversed() {
            return LinkedHashSet.this;
        }
    }
}
