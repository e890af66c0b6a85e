package java.util.concurrent;

import brvm.util.BaseEntry;
import brvm.util.ChainedMap;
import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A hash table without nulls whose iterators never fail. It grows and orders its chains as on the JDK. */
public class ConcurrentHashMap<K, V> extends ChainedMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private static final int LONG_CHAIN = 8;
    private static final int LARGE_TABLE = 64;

    public ConcurrentHashMap() {
        super(16);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int writers) {
        super(firstLength(capacity, loadFactor, writers));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> m) {
        this(m.size());
        putAll(m);
    }

    private static int firstLength(int capacity, float loadFactor, int writers) {
        if (capacity < 0 || !(loadFactor > 0) || writers <= 0) {
            throw new IllegalArgumentException();
        }
        return Maps.tableLength((long) (1.0 + Math.max(capacity, writers) / loadFactor));
    }

    protected int hashOf(Object key) {
        int hash = key.hashCode();
        return (hash ^ hash >>> 16) & Integer.MAX_VALUE;
    }

    private int threshold() {
        return table.length - (table.length >>> 2);
    }

    protected void link(ChainedMap.Node<K, V> node) {
        int bucket = node.hash & (table.length - 1);
        ChainedMap.Node<K, V> last = table[bucket];
        if (last == null) {
            table[bucket] = node;
        } else {
            int length = 1;
            for (; last.next != null; last = last.next) {
                length++;
            }
            last.next = node;
            if (length >= LONG_CHAIN && table.length < LARGE_TABLE) {
                reserve(2 * table.length);
            }
        }
        while (count >= threshold()) {
            grow();
        }
    }

    private void reserve(int size) {
        int wanted = Maps.tableLength(size + (size >>> 1) + 1L);

        while (wanted > threshold()) {
            grow();
        }
    }

    /**
     * The last run of a chain that goes to one bucket moves as it is. The nodes before it are copied in front, so an
     * iterator can finish the old chain.
     */
    private void grow() {
        ChainedMap.Node<K, V>[] old = table;
        int half = old.length;
        table = newTable(2 * half);
        for (ChainedMap.Node<K, V> chain : old) {
            if (chain == null) {
                continue;
            }
            ChainedMap.Node<K, V> run = chain;
            for (ChainedMap.Node<K, V> node = chain.next; node != null; node = node.next) {
                if (((node.hash ^ run.hash) & half) != 0) {
                    run = node;
                }
            }
            table[run.hash & (2 * half - 1)] = run;
            for (ChainedMap.Node<K, V> node = chain; node != run; node = node.next) {
                pushFront(twin(node));
            }
        }
    }

    public V get(Object key) {
        int hash = key.hashCode();
        hash = (hash ^ hash >>> 16) & Integer.MAX_VALUE;
        ChainedMap.Node<K, V>[] buckets = table;
        for (ChainedMap.Node<K, V> node = buckets[hash & (buckets.length - 1)]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || key.equals(node.key))) {
                return node.value;
            }
        }
        return null;
    }

    public V getOrDefault(Object key, V defaultValue) {
        V value = get(key);
        return value == null ? defaultValue : value;
    }

    public V put(K key, V value) {
        if (key == null || value == null) {
            throw new NullPointerException();
        }
        return super.put(key, value);
    }

    public void putAll(Map<? extends K, ? extends V> m) {
        // A table that has never held an entry keeps its first length.
        if (modCount != 0) {
            reserve(count + m.size());
        }
        super.putAll(m);
    }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        V old = get(key);
        return old != null ? old : put(key, value);
    }

    public boolean remove(Object key, Object value) {
        return Maps.holds(this, key, value) && remove(key) != null;
    }

    public boolean replace(K key, V oldValue, V newValue) {
        if (oldValue == null || newValue == null) {
            throw new NullPointerException();
        }
        return Maps.holds(this, key, oldValue) && put(key, newValue) != null;
    }

    public V replace(K key, V value) {
        Objects.requireNonNull(value);
        return containsKey(key) ? put(key, value) : null;
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    public void clear() {
        Arrays.fill(table, null);
        count = 0;
    }

    public long mappingCount() {
        return count;
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }

    public KeySetView<K, V> keySet() {
        return new KeySetView<K, V>(this, null);
    }

    public KeySetView<K, V> keySet(V mappedValue) {
        return new KeySetView<K, V>(this, Objects.requireNonNull(mappedValue));
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new ConcurrentHashMap<K, Boolean>().keySet(Boolean.TRUE);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new ConcurrentHashMap<K, Boolean>(capacity).keySet(Boolean.TRUE);
    }

    public void forEach(long parallelism, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    public void forEachKey(long parallelism, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public void forEachValue(long parallelism, Consumer<? super V> action) {
        values().forEach(action);
    }

    public void forEachEntry(long parallelism, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    private <U> Stream<U> results(BiFunction<? super K, ? super V, ? extends U> function) {
        return entrySet()
                .stream()
                .<U>map(e -> function.apply(e.getKey(), e.getValue()))
                .filter(result -> result != null);
    }

    public <U> U search(long parallelism, BiFunction<? super K, ? super V, ? extends U> function) {
        return this.<U>results(function).findFirst().orElse(null);
    }

    public <U> U searchKeys(long parallelism, Function<? super K, ? extends U> function) {
        return this.<U>search(parallelism, (key, value) -> function.apply(key));
    }

    public <U> U searchValues(long parallelism, Function<? super V, ? extends U> function) {
        return this.<U>search(parallelism, (key, value) -> function.apply(value));
    }

    public <U> U reduce(long parallelism, BiFunction<? super K, ? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>results(function).reduce((a, b) -> reducer.apply(a, b)).orElse(null);
    }

    public K reduceKeys(long parallelism, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return this.<K>reduce(parallelism, (key, value) -> key, reducer);
    }

    public V reduceValues(long parallelism, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return this.<V>reduce(parallelism, (key, value) -> value, reducer);
    }

    protected Iterator<Map.Entry<K, V>> entries(boolean failFast) {
        return new Walk();
    }

    /**
     * Visits the buckets of the table that it began with, and for each the buckets that it has since been split into.
     */
    private final class Walk implements Iterator<Map.Entry<K, V>> {
        private final int length = table.length;
        private int bucket;
        /** Which hashes of the bucket come next: the bits above the bucket's own, reversed, as a fraction of 2^32. */
        private long share;
        private ChainedMap.Node<K, V> ahead = nextChain();
        private K current;

        private ChainedMap.Node<K, V> nextChain() {
            while (bucket < length) {
                int parts = table.length / length;
                ChainedMap.Node<K, V> chain =
                        table[parts == 1 ? bucket : bucket + length * Integer.reverse((int) share)];
                share += (1L << 32) / parts;
                if (share == 1L << 32) {
                    share = 0;
                    bucket++;
                }
                if (chain != null) {
                    return chain;
                }
            }
            return null;
        }

        public boolean hasNext() {
            return ahead != null;
        }

        public Map.Entry<K, V> next() {
            ChainedMap.Node<K, V> node = Elements.present(ahead);
            ahead = node.next != null ? node.next : nextChain();
            current = node.key;
            BaseEntry<K, V> entry = new BaseEntry<K, V>() {
                public V setValue(V newValue) {
                    put(key, newValue);
                    return super.setValue(newValue);
                }
            };
            entry.key = node.key;
            entry.value = node.value;
            return entry;
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            ConcurrentHashMap.this.remove(current);
            current = null;
        }
    }

    /** The keys of a map. If the view has a value to map them to, keys can be added. */
    public static final class KeySetView<K, V> extends MapViews.Keys<K> implements Serializable {
        private final V mappedValue;

        KeySetView(ConcurrentHashMap<K, V> map, V mappedValue) {
            super(map);
            this.mappedValue = mappedValue;
        }

        public V getMappedValue() {
            return mappedValue;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return (ConcurrentHashMap<K, V>) map;
        }

        public boolean add(K key) {
            if (mappedValue == null) {
                throw new UnsupportedOperationException();
            }
            return getMap().putIfAbsent(key, mappedValue) == null;
        }
    }
}
