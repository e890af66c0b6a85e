package java.util.concurrent;

import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.NavigableKeys;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A sorted map without nulls whose iterators never fail. With one thread, a tree serves. */
public class ConcurrentSkipListMap<K, V>
        extends AbstractMap<K, V> implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    private final NavigableMap<K, V> tree;

    private ConcurrentSkipListMap(NavigableMap<K, V> tree, boolean view) {
        this.tree = tree;
    }

    public ConcurrentSkipListMap() {
        tree = new TreeMap<K, V>();
    }

    public ConcurrentSkipListMap(Comparator<? super K> comparator) {
        tree = new TreeMap<K, V>(comparator);
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> m) {
        this();
        putAll(m);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> m) {
        this(m.comparator());
        putAll(m);
    }

    private static <T> T given(T o) {
        return Objects.requireNonNull(o);
    }

    private ConcurrentNavigableMap<K, V> over(NavigableMap<K, V> view) {
        return new ConcurrentSkipListMap<K, V>(view, true);
    }

    public ConcurrentSkipListMap<K, V> clone() {
        return new ConcurrentSkipListMap<K, V>(tree);
    }

    public int size() {
        return tree.size();
    }

    public boolean isEmpty() {
        return tree.isEmpty();
    }

    public void clear() {
        tree.clear();
    }

    public Comparator<? super K> comparator() {
        return tree.comparator();
    }

    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    public boolean containsValue(Object value) {
        return tree.containsValue(given(value));
    }

    public V get(Object key) {
        return tree.get(given(key));
    }

    public V put(K key, V value) {
        return tree.put(given(key), given(value));
    }

    public V remove(Object key) {
        return tree.remove(given(key));
    }

    public V putIfAbsent(K key, V value) {
        return tree.putIfAbsent(given(key), given(value));
    }

    public boolean remove(Object key, Object value) {
        return tree.remove(given(key), value);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        return tree.replace(given(key), given(oldValue), given(newValue));
    }

    public V replace(K key, V value) {
        return tree.replace(given(key), given(value));
    }

    public K firstKey() {
        return tree.firstKey();
    }

    public Map.Entry<K, V> firstEntry() {
        return tree.firstEntry();
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return tree.pollFirstEntry();
    }

    public K lastKey() {
        return tree.lastKey();
    }

    public Map.Entry<K, V> lastEntry() {
        return tree.lastEntry();
    }

    public Map.Entry<K, V> pollLastEntry() {
        return tree.pollLastEntry();
    }

    public K lowerKey(K key) {
        return tree.lowerKey(given(key));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return tree.lowerEntry(given(key));
    }

    public K floorKey(K key) {
        return tree.floorKey(given(key));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return tree.floorEntry(given(key));
    }

    public K ceilingKey(K key) {
        return tree.ceilingKey(given(key));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return tree.ceilingEntry(given(key));
    }

    public K higherKey(K key) {
        return tree.higherKey(given(key));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return tree.higherEntry(given(key));
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return over(tree.subMap(given(from), fromInclusive, given(to), toInclusive));
    }

    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return over(tree.headMap(given(to), inclusive));
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return over(tree.tailMap(given(from), inclusive));
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    public ConcurrentNavigableMap<K, V> descendingMap() {
        return over(tree.descendingMap());
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        forEach((key, value) -> put(key, function.apply(key, value)));
    }

    public NavigableSet<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return new NavigableKeys<K>(this, false) {
            public Iterator<K> iterator() {
                return new MapViews.Keys<K>(map).iterator();
            }
        };
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Walk();
            }
        };
    }

    /** Finds each entry from the key before it, so changes to the map do not disturb it. */
    private final class Walk implements Iterator<Map.Entry<K, V>> {
        private Map.Entry<K, V> ahead = tree.firstEntry();
        private K current;

        public boolean hasNext() {
            return ahead != null;
        }

        public Map.Entry<K, V> next() {
            Map.Entry<K, V> entry = Elements.present(ahead);
            current = entry.getKey();
            ahead = tree.higherEntry(current);
            return entry;
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            tree.remove(current);
            current = null;
        }
    }
}
