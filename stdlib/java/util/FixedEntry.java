package java.util;

import brvm.util.BaseEntry;

/** An entry that belongs to no map and cannot change. */
final class FixedEntry<K, V> extends BaseEntry<K, V> {
    FixedEntry(K key, V value) {
        this.key = key;
        this.value = value;
    }

    FixedEntry(Map.Entry<K, V> entry) {
        this(entry.getKey(), entry.getValue());
    }

    static <K, V> Map.Entry<K, V> first(Map<K, V> map, boolean remove) {
        Iterator<Map.Entry<K, V>> it = map.entrySet().iterator();
        if (!it.hasNext()) {
            return null;
        }
        Map.Entry<K, V> first = new FixedEntry<K, V>(it.next());
        if (remove) {
            it.remove();
        }
        return first;
    }

    public V setValue(V value) {
        throw new UnsupportedOperationException("not supported");
    }
}
