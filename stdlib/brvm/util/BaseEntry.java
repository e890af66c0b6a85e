package brvm.util;

import java.util.Map;

/** A map entry held in two fields. */
public class BaseEntry<K, V> implements Map.Entry<K, V> {
    public K key;
    public V value;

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
        return o == this || Maps.entryEquals(key, value, o);
    }

    public int hashCode() {
        return (key == null ? 0 : key.hashCode()) ^ (value == null ? 0 : value.hashCode());
    }

    public String toString() {
        return key + "=" + value;
    }
}
