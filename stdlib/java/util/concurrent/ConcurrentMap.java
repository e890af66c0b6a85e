package java.util.concurrent;

import java.util.Map;

/** A map whose compound operations are atomic. With one thread, those of any map are. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    V putIfAbsent(K key, V value);
    boolean remove(Object key, Object value);
    boolean replace(K key, V oldValue, V newValue);
    V replace(K key, V value);
}
