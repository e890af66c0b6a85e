package java.util;

import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;

/** The keys of a hash map. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    /** Each key's value is this set or one that it was cloned from: any object but null would do. */
    HashMap<E, Object> map;

    public HashSet() {
        map = new HashMap<E, Object>();
    }

    public HashSet(Collection<? extends E> c) {
        map = HashMap.newHashMap(Math.max(c.size(), 12));
        addAll(c);
    }

    public HashSet(int capacity) {
        map = new HashMap<E, Object>(capacity);
    }

    public HashSet(int capacity, float loadFactor) {
        map = new HashMap<E, Object>(capacity, loadFactor);
    }

    HashSet(int capacity, float loadFactor, boolean accessOrder) {
        map = new LinkedHashMap<E, Object>(capacity, loadFactor, accessOrder);
    }

    public static <T> HashSet<T> newHashSet(int count) {
        return new HashSet<T>(Maps.capacityFor(count, "elements"));
    }

    public Iterator<E> iterator() {
        return map.walk(MapViews.KEYS);
    }

    public int size() {
        return map.size;
    }

    public boolean isEmpty() {
        return map.size == 0;
    }

    public boolean contains(Object o) {
        return map.find(o) != null;
    }

    public boolean add(E e) {
        return map.store(e, this, true) == null;
    }

    public boolean remove(Object o) {
        return map.discard(o);
    }

    public void clear() {
        map.clear();
    }

    public Object clone() {
        try {
            HashSet<E> copy = (HashSet<E>) super.clone();
            copy.map = (HashMap<E, Object>) map.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }
}
