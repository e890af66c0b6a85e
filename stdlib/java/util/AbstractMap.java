package java.util;

import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;

/** A map built on its set of entries. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    transient Set<K> keyView;
    transient Collection<V> valueView;

    protected AbstractMap() {}

    public abstract Set<Map.Entry<K, V>> entrySet();

    public int size() {
        return entrySet().size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> e : entrySet()) {
            if (Objects.equals(value, e.getValue())) {
                return true;
            }
        }
        return false;
    }

    private static <K, V> Map.Entry<K, V> seek(Iterator<Map.Entry<K, V>> it, Object key) {
        while (it.hasNext()) {
            Map.Entry<K, V> e = it.next();
            if (Objects.equals(key, e.getKey())) {
                return e;
            }
        }
        return null;
    }

    public boolean containsKey(Object key) {
        return seek(entrySet().iterator(), key) != null;
    }

    public V get(Object key) {
        Map.Entry<K, V> e = seek(entrySet().iterator(), key);
        return e == null ? null : e.getValue();
    }

    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public V remove(Object key) {
        Iterator<Map.Entry<K, V>> it = entrySet().iterator();
        Map.Entry<K, V> e = seek(it, key);
        if (e == null) {
            return null;
        }
        V old = e.getValue();
        it.remove();
        return old;
    }

    public void putAll(Map<? extends K, ? extends V> m) {
        for (Map.Entry<? extends K, ? extends V> e : m.entrySet()) {
            put(e.getKey(), e.getValue());
        }
    }

    public void clear() {
        entrySet().clear();
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new MapViews.Keys<K>(this) {
                public boolean remove(Object o) {
                    return Elements.removeFirstEqual(iterator(), o);
                }
            };
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new MapViews.Values<V>(this);
        }
        return valueView;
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

    protected Object clone() throws CloneNotSupportedException { AbstractMap<?, ?> copy = (AbstractMap<?, ?>) super.clone();
        copy.keyView = null;
        copy.valueView = null;
        return copy;
    }

    /** A key and a value that can be replaced. */
    public static class SimpleEntry<K, V> implements Map.Entry<K, V>, Serializable {
        private final K key;
        private V value;

        public SimpleEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleEntry(Map.Entry<? extends K, ? extends V> entry) {
            this(entry.getKey(), entry.getValue());
        }

        public K getKey() {
            return key;
        }

        public V getValue() {
            return value;
        }

        public V setValue(V newValue) {
            V old = value;
            value = newValue;
            return old;
        }

        public boolean equals(Object o) {
            return Maps.entryEquals(key, value, o);
        }

        public int hashCode() {
            return Objects.hashCode(key) ^ Objects.hashCode(value);
        }

        public String toString() {
            return key + "=" + value;
        }
    }

    /** A key and a value that cannot be replaced. */
    public static class SimpleImmutableEntry<K, V> implements Map.Entry<K, V>, Serializable {
        private final K key;
        private final V value;

        public SimpleImmutableEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleImmutableEntry(Map.Entry<? extends K, ? extends V> entry) {
            this(entry.getKey(), entry.getValue());
        }

        public K getKey() {
            return key;
        }

        public V getValue() {
            return value;
        }

        public V setValue(V value) {
            throw new UnsupportedOperationException();
        }

        public boolean equals(Object o) {
            return Maps.entryEquals(key, value, o);
        }

        public int hashCode() {
            return Objects.hashCode(key) ^ Objects.hashCode(value);
        }

        public String toString() {
            return key + "=" + value;
        }
    }
}
