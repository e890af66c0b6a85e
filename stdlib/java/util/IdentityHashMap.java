package java.util;

import brvm.util.ChainedMap;
import java.io.Serializable;

/** A map that compares keys and values by reference. */
public class IdentityHashMap<K, V> extends ChainedMap<K, V> implements Map<K, V>, Serializable, Cloneable {
    public IdentityHashMap() {
        super(32);
    }

    public IdentityHashMap(int expectedSize) {
        this();
        if (expectedSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        }
    }

    public IdentityHashMap(Map<? extends K, ? extends V> m) {
        this();
        putAll(m);
    }

    protected int hashOf(Object key) {
        return System.identityHashCode(key) & Integer.MAX_VALUE;
    }

    protected boolean same(Object a, Object b) {
        return a == b;
    }

    protected void link(ChainedMap.Node<K, V> node) {
        pushFront(node);
        if (count > table.length) {
            rebuild(2 * table.length + 1, true);
        }
    }

    private boolean holds(Object key, Object value) {
        return get(key) == value && containsKey(key);
    }

    public boolean remove(Object key, Object value) {
        return holds(key, value) && keySet().remove(key);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        if (!holds(key, oldValue)) {
            return false;
        }
        put(key, newValue);
        return true;
    }

    public Object clone() {
        return duplicate();
    }

    public boolean equals(Object o) { if (!(o instanceof Map<?, ?> other) || other.size() != size()) {
            return false;
        }
        for (Map.Entry<?, ?> e : other.entrySet()) {
            if (!holds(e.getKey(), e.getValue())) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 0;
        for (Map.Entry<K, V> e : entrySet()) {
            hash += System.identityHashCode(e.getKey()) ^ System.identityHashCode(e.getValue());
        }
        return hash;
    }
}
