package java.util;

import brvm.util.MapViews;

/** The keys, values and entries of any sequenced map, seen as sequenced collections. */
final class SequencedViews {
    private SequencedViews() {}

    static final class Keys<K> extends MapViews.Keys<K> implements SequencedSet<K> {
        Keys(SequencedMap<K, ?> map) {
            super(map);
        }

        public Iterator<K> iterator() {
            return map.keySet().iterator();
        }

        public SequencedSet<K> reversed() {
            return ((SequencedMap<K, ?>) map).reversed().sequencedKeySet();
        }
    }

    static final class Values<V> extends MapViews.Values<V> implements SequencedCollection<V> {
        Values(SequencedMap<?, V> map) {
            super(map);
        }

        public SequencedCollection<V> reversed() { return ((SequencedMap<?, V>) map).reversed().sequencedValues();
        }
    }

    static final class Entries<K, V> extends MapViews.Entries<K, V> implements SequencedSet<Map.Entry<K, V>> {
        Entries(SequencedMap<K, V> map) {
            super(map);
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return map.entrySet().iterator();
        }

        public SequencedSet<Map.Entry<K, V>> reversed() {
            return ((SequencedMap<K, V>) map).reversed().sequencedEntrySet();
        }
    }
}
