package java.util;

/** A map with a first and a last entry. */
public interface SequencedMap<K, V> extends Map<K, V> {
    SequencedMap<K, V> reversed();

    default Map.Entry<K, V> firstEntry() {
        Iterator<Map.Entry<K, V>> it = entrySet().iterator();
        return it.hasNext() ? new FixedEntry<K, V>(it.next()) : null;
    }

    default Map.Entry<K, V> lastEntry() {
        return FixedEntry.first(reversed(), false);
    }

    default Map.Entry<K, V> pollFirstEntry() {
        return FixedEntry.first(this, true);
    }

    default Map.Entry<K, V> pollLastEntry() {
        return FixedEntry.first(reversed(), true);
    }

    default V putFirst(K key, V value) {
        throw new UnsupportedOperationException();
    }

    default V putLast(K key, V value) {
        throw new UnsupportedOperationException();
    }

    default SequencedSet<K> sequencedKeySet() {
        return new SequencedViews.Keys<K>(this);
    }

    default SequencedCollection<V> sequencedValues() {
        return new SequencedViews.Values<V>(this);
    }

    default SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
        return new SequencedViews.Entries<K, V>(this);
    }
}
