package brvm.util;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;

/** The keys of a navigable map, seen as a set. */
public class NavigableKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    protected NavigableMap<E, Object> map;
    /** Whether the set owns the map's values, and so may add keys. */
    private final boolean owner;

    public NavigableKeys(NavigableMap<E, ?> map, boolean owner) {
        this.map = (NavigableMap<E, Object>) map;
        this.owner = owner;
    }

    /** A set of the same kind over a view of the map. */
    protected NavigableSet<E> over(NavigableMap<E, Object> view) {
        return owner ? new NavigableKeys<E>(view, true) : view.navigableKeySet();
    }

    public Iterator<E> iterator() {
        return map.navigableKeySet().iterator();
    }

    public Iterator<E> descendingIterator() {
        return map.descendingKeySet().iterator();
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public boolean contains(Object o) {
        return map.containsKey(o);
    }

    public boolean add(E e) {
        if (!owner) {
            throw new UnsupportedOperationException();
        }
        return map.put(e, this) == null;
    }

    public boolean remove(Object o) {
        if (owner) {
            return map.remove(o) != null;
        }
        boolean present = map.containsKey(o);
        map.remove(o);
        return present;
    }

    public void clear() {
        map.clear();
    }

    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    public E first() {
        return map.firstKey();
    }

    public E pollFirst() {
        return Maps.keyOrNull(map.pollFirstEntry());
    }

    public E last() {
        return map.lastKey();
    }

    public E pollLast() {
        return Maps.keyOrNull(map.pollLastEntry());
    }

    public E lower(E e) {
        return map.lowerKey(e);
    }

    public E floor(E e) {
        return map.floorKey(e);
    }

    public E ceiling(E e) {
        return map.ceilingKey(e);
    }

    public E higher(E e) {
        return map.higherKey(e);
    }

    public NavigableSet<E> descendingSet() {
        return over(map.descendingMap());
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return over(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return over(map.headMap(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return over(map.tailMap(from, inclusive));
    }

    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }
}
