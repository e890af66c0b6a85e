package java.util;

import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Maps that pass each call on to another, under one {@link Guard} for keys and one for values. */
final class GuardedMaps {
    private GuardedMaps() {}

    static class OfMap<K, V> implements Map<K, V>, Serializable {
        final Map<K, V> base;
        final Guard guard;
        final Guard valueGuard;

        OfMap(Map<K, V> base, Guard guard, Guard valueGuard) {
            this.base = Objects.requireNonNull(base);
            this.guard = guard;
            this.valueGuard = valueGuard;
        }

        public int size() {
            return base.size();
        }

        public boolean isEmpty() {
            return base.isEmpty();
        }

        public boolean containsKey(Object key) {
            return base.containsKey(guard.query(key));
        }

        public boolean containsValue(Object value) {
            return base.containsValue(guard.query(value));
        }

        public V get(Object key) {
            return base.get(key == null ? guard.query(key) : key);
        }

        public V getOrDefault(Object key, V defaultValue) {
            return base.getOrDefault(guard.query(key), defaultValue);
        }

        public void forEach(BiConsumer<? super K, ? super V> action) {
            base.forEach(action);
        }

        public V put(K key, V value) {
            return base.put(guard.admit(key), valueGuard.admit(value));
        }

        public V putIfAbsent(K key, V value) {
            return base.putIfAbsent(guard.admit(key), valueGuard.admit(value));
        }

        public void putAll(Map<? extends K, ? extends V> m) {
            guard.admitAll(m.keySet());
            valueGuard.admitAll(m.values());
            base.putAll(m);
        }

        public V remove(Object key) {
            guard.write();
            return base.remove(key);
        }

        public boolean remove(Object key, Object value) {
            guard.write();
            return base.remove(key, value);
        }

        public V replace(K key, V value) {
            return base.replace(guard.admit(key), valueGuard.admit(value));
        }

        public boolean replace(K key, V oldValue, V newValue) {
            return base.replace(guard.admit(key), oldValue, valueGuard.admit(newValue));
        }

        private <A> BiFunction<A, V, V> guarded(BiFunction<? super A, ? super V, ? extends V> function) {
            guard.write();
            Objects.requireNonNull(function);
            return (a, v) -> valueGuard.<V>admit(function.apply(a, v));
        }

        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            base.replaceAll(this.<K>guarded(function));
        }

        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            return base.computeIfAbsent(guard.admit(key), k -> valueGuard.<V>admit(function.apply(k)));
        }

        public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return base.computeIfPresent(key, this.<K>guarded(function));
        }

        public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return base.compute(guard.admit(key), this.<K>guarded(function));
        }

        public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            return base.merge(guard.admit(key), valueGuard.admit(value), this.<V>guarded(function));
        }

        public void clear() {
            guard.write();
            base.clear();
        }

        public Set<K> keySet() {
            return guard.writable ? base.keySet() : new GuardedCollections.OfSet<K>(base.keySet(), guard);
        }

        public Collection<V> values() {
            return guard.writable ? base.values() : new GuardedCollections.OfCollection<V>(base.values(), guard);
        }

        public Set<Map.Entry<K, V>> entrySet() {
            if (guard == Guard.OPEN) {
                return base.entrySet();
            }
            Set<Map.Entry<K, V>> entries = new MapViews.Entries<K, V>(base) {
                public Iterator<Map.Entry<K, V>> iterator() {
                    return guardedEntries();
                }
            };
            return guard.writable ? entries : new GuardedCollections.OfSet<Map.Entry<K, V>>(entries, guard);
        }

        private Iterator<Map.Entry<K, V>> guardedEntries() {
            Iterator<Map.Entry<K, V>> it = base.entrySet().iterator();
            return new Iterator<Map.Entry<K, V>>() {
                public boolean hasNext() {
                    return it.hasNext();
                }
                public Map.Entry<K, V> next() {
                    return new OfEntry<K, V>(it.next(), valueGuard);
                }
                public void remove() {
                    it.remove();
                }
            };
        }

        public boolean equals(Object o) {
            return o == this || base.equals(o);
        }

        public int hashCode() {
            return base.hashCode();
        }

        public String toString() {
            return base.toString();
        }
    }

    private static final class OfEntry<K, V> implements Map.Entry<K, V> {
        private final Map.Entry<K, V> entry;
        private final Guard guard;

        OfEntry(Map.Entry<K, V> entry, Guard guard) {
            this.entry = entry;
            this.guard = guard;
        }

        public K getKey() {
            return entry.getKey();
        }

        public V getValue() {
            return entry.getValue();
        }

        public V setValue(V value) {
            return entry.setValue(guard.admit(value));
        }

        public boolean equals(Object o) {
            return Maps.entryEquals(getKey(), getValue(), o);
        }

        public int hashCode() {
            return entry.hashCode();
        }

        public String toString() {
            return entry.toString();
        }
    }

    static class OfSequencedMap<K, V> extends OfMap<K, V> implements SequencedMap<K, V> {
        OfSequencedMap(SequencedMap<K, V> base, Guard guard, Guard valueGuard) {
            super(base, guard, valueGuard);
        }

        private SequencedMap<K, V> sequence() {
            return (SequencedMap<K, V>) base;
        }

        public SequencedMap<K, V> reversed() {
            return new OfSequencedMap<K, V>(sequence().reversed(), guard, valueGuard);
        }

        public Map.Entry<K, V> firstEntry() {
            return sequence().firstEntry();
        }

        public Map.Entry<K, V> pollFirstEntry() {
            guard.write();
            return sequence().pollFirstEntry();
        }

        public V putFirst(K key, V value) {
            return sequence().putFirst(guard.admit(key), valueGuard.admit(value));
        }

        public Map.Entry<K, V> lastEntry() {
            return sequence().lastEntry();
        }

        public Map.Entry<K, V> pollLastEntry() {
            guard.write();
            return sequence().pollLastEntry();
        }

        public V putLast(K key, V value) {
            return sequence().putLast(guard.admit(key), valueGuard.admit(value));
        }
    }

    static class OfSortedMap<K, V> extends OfSequencedMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        OfSortedMap(SortedMap<K, V> sorted, Guard guard, Guard valueGuard) {
            super(sorted, guard, valueGuard);
            this.sorted = sorted;
        }

        private SortedMap<K, V> overSorted(SortedMap<K, V> view) {
            return new OfSortedMap<K, V>(view, guard, valueGuard);
        }

        public Comparator<? super K> comparator() {
            return sorted.comparator();
        }

        public K firstKey() {
            return sorted.firstKey();
        }

        public K lastKey() {
            return sorted.lastKey();
        }

        public SortedMap<K, V> subMap(K from, K to) {
            return overSorted(sorted.subMap(from, to));
        }

        public SortedMap<K, V> headMap(K to) {
            return overSorted(sorted.headMap(to));
        }

        public SortedMap<K, V> tailMap(K from) {
            return overSorted(sorted.tailMap(from));
        }

        public SortedMap<K, V> reversed() {
            return overSorted(sorted.reversed());
        }
    }

    static final class OfNavigableMap<K, V> extends OfSortedMap<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> map;

        OfNavigableMap(NavigableMap<K, V> map, Guard guard, Guard valueGuard) {
            super(map, guard, valueGuard);
            this.map = map;
        }

        private NavigableMap<K, V> over(NavigableMap<K, V> view) {
            return new OfNavigableMap<K, V>(view, guard, valueGuard);
        }

        public Map.Entry<K, V> lowerEntry(K key) {
            return map.lowerEntry(key);
        }

        public K lowerKey(K key) {
            return map.lowerKey(key);
        }

        public Map.Entry<K, V> floorEntry(K key) {
            return map.floorEntry(key);
        }

        public K floorKey(K key) {
            return map.floorKey(key);
        }

        public Map.Entry<K, V> ceilingEntry(K key) {
            return map.ceilingEntry(key);
        }

        public K ceilingKey(K key) {
            return map.ceilingKey(key);
        }

        public Map.Entry<K, V> higherEntry(K key) {
            return map.higherEntry(key);
        }

        public K higherKey(K key) {
            return map.higherKey(key);
        }

        public NavigableMap<K, V> descendingMap() {
            return over(map.descendingMap());
        }

        public NavigableMap<K, V> reversed() {
            return descendingMap();
        }

        public NavigableSet<K> navigableKeySet() {
            return new GuardedCollections.OfNavigableSet<K>(map.navigableKeySet(), guard);
        }

        public NavigableSet<K> descendingKeySet() {
            return navigableKeySet().descendingSet();
        }

        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            return over(map.subMap(from, fromInclusive, to, toInclusive));
        }

        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            return over(map.headMap(to, inclusive));
        }

        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            return over(map.tailMap(from, inclusive));
        }
    }
}
