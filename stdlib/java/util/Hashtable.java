package java.util;

import brvm.util.ChainedMap;
import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;

/** The older hash table, without null keys or values. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    /** A {@code Table}, except in {@code Properties}, which has another order. */
    Map<K, V> map;

    private static final class Table<K, V> extends ChainedMap<K, V> implements Cloneable {
        private final float loadFactor;

        Table(int length, float loadFactor) {
            super(length);
            this.loadFactor = loadFactor;
        }

        protected int hashOf(Object key) {
            return key.hashCode() & Integer.MAX_VALUE;
        }

        protected void link(ChainedMap.Node<K, V> node) {
            if (count > (int) (table.length * loadFactor)) {
                grow();
            }
            pushFront(node);
        }

        void grow() {
            rebuild(2 * table.length + 1, false);
        }

        Map<K, V> copy() {
            return duplicate();
        }

        Iterator<Map.Entry<K, V>> lenientEntries() {
            return entries(false);
        }
    }

    public Hashtable() {
        this(11, 0.75f);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        map = new Table<K, V>(Math.max(capacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> m) {
        this(Math.max(2 * m.size(), 11), 0.75f);
        putAll(m);
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public Enumeration<K> keys() {
        return enumerate(true);
    }

    public Enumeration<V> elements() {
        return enumerate(false);
    }

    private <T> Enumeration<T> enumerate(boolean keys) {
        Iterator<Map.Entry<K, V>> it =
                map instanceof Table<K, V> table ? table.lenientEntries() : map.entrySet().iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() {
                return it.hasNext();
            }
            public T nextElement() {
                Map.Entry<K, V> e = it.next();
                return (T) (keys ? e.getKey() : e.getValue());
            }
        };
    }

    public boolean contains(Object value) {
        return map.containsValue(Objects.requireNonNull(value));
    }

    public boolean containsValue(Object value) {
        return contains(value);
    }

    public boolean containsKey(Object key) {
        return map.containsKey(key);
    }

    public V get(Object key) {
        return map.get(key);
    }

    public V put(K key, V value) {
        return map.put(key, Objects.requireNonNull(value));
    }

    public V remove(Object key) {
        return map.remove(key);
    }

    public void putAll(Map<? extends K, ? extends V> m) {
        for (Map.Entry<? extends K, ? extends V> e : m.entrySet()) {
            put(e.getKey(), e.getValue());
        }
    }

    public void clear() {
        map.clear();
    }

    protected void rehash() {
        if (map instanceof Table<K, V> table) {
            table.grow();
        }
    }

    Map<K, V> copyOfMap() {
        return ((Table<K, V>) map).copy();
    }

    public Object clone() {
        try {
            Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
            copy.map = copyOfMap();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public Set<K> keySet() {
        return new MapViews.Keys<K>(map);
    }

    public Collection<V> values() {
        return map.values();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return map.entrySet();
    }

    public boolean equals(Object o) {
        return Maps.equal(this, o);
    }

    public int hashCode() {
        return Maps.hash(this);
    }

    public String toString() {
        return Maps.text(this);
    }
}
