package java.util;

import brvm.util.BaseEntry;
import brvm.util.Elements;
import brvm.util.MapViews;
import java.io.Serializable;

/** A map from the constants of one enum, in an array by ordinal. */
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {
    private final Class<K> keyType;
    private BaseEntry<K, V>[] slots;
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = keyType;
        this.slots = (BaseEntry<K, V>[]) new BaseEntry < ?, ? > [keyType.getEnumConstants().length];
    }

    public EnumMap(EnumMap<K, ? extends V> m) {
        this(m.keyType);
        putAll(m);
    }

    public EnumMap(Map<K, ? extends V> m) {
        this(keyTypeOf(m));
        putAll(m);
    }

    private static <K extends Enum<K>> Class<K> keyTypeOf(Map<K, ?> m) {
        if (m instanceof EnumMap) {
            return ((EnumMap<K, ?>) m).keyType;
        }
        if (m.isEmpty()) {
            throw new IllegalArgumentException("Specified map is empty");
        }
        return m.keySet().iterator().next().getDeclaringClass();
    }

    private BaseEntry<K, V> find(Object key) {
        if (!(key instanceof Enum<?> constant)) {
            return null;
        }
        int ordinal = constant.ordinal();
        BaseEntry<K, V> entry = ordinal < slots.length ? slots[ordinal] : null;
        return entry != null && entry.key == key ? entry : null;
    }

    public int size() {
        return size;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        BaseEntry<K, V> entry = find(key);
        return entry == null ? null : entry.value;
    }

    public V put(K key, V value) {
        BaseEntry<K, V> entry = find(key);
        if (entry == null) {
            if (key.getDeclaringClass() != keyType) {
                throw new ClassCastException(key.getClass() + " != " + keyType);
            }
            entry = new BaseEntry<K, V>();
            entry.key = key;
            slots[key.ordinal()] = entry;
            size++;
        }
        return entry.setValue(value);
    }

    public V remove(Object key) {
        BaseEntry<K, V> entry = find(key);
        if (entry == null) {
            return null;
        }
        slots[entry.key.ordinal()] = null;
        size--;
        return entry.value;
    }

    public void clear() {
        slots = (BaseEntry<K, V>[]) new BaseEntry < ?, ? > [slots.length];
        size = 0;
    }

    public EnumMap<K, V> clone() {
        try {
            EnumMap<K, V> copy = (EnumMap<K, V>) super.clone();
            copy.clear();
            copy.putAll(this);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Walk();
            }
        };
    }

    private final class Walk implements Iterator<Map.Entry<K, V>> {
        private int ordinal;
        private BaseEntry<K, V> current;

        public boolean hasNext() {
            while (ordinal < slots.length && slots[ordinal] == null) {
                ordinal++;
            }
            return ordinal < slots.length;
        }

        public Map.Entry<K, V> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            current = slots[ordinal++];
            return current;
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            EnumMap.this.remove(current.key);
            current = null;
        }
    }
}
