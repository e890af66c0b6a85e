package org.assertj.core.data;

/** A key and its value. */
public final class MapEntry<K, V> extends java.util.AbstractMap.SimpleImmutableEntry<K, V> {
    public final K key;
    public final V value;

    private MapEntry(K key, V value) {
        super(key, value);
        this.key = key;
        this.value = value;
    }

    public static <K, V> MapEntry<K, V> entry(K key, V value) {
        return new MapEntry<>(key, value);
    }
}
