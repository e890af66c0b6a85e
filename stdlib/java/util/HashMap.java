package java.util;

import brvm.util.BaseEntry;
import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.Maps;
import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A chained hash table. When it grows and where a node joins its chain are as on the JDK, as they set the order. */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    /** A chain longer than this makes a small table grow, and gets an index in a large one. */
    private static final int LONG_CHAIN = 8;
    private static final int LARGE_TABLE = 64;
    /** An indexed chain that a resize cuts to this length loses its index. */
    private static final int SHORT_CHAIN = 6;

    static class Node<K, V> extends BaseEntry<K, V> {
        int hash;
        Node<K, V> next;
    }

    private final float loadFactor;
    private Node<K, V>[] table;
    /** Parallel to {@code table}; null until some bucket is crowded. */
    private BucketIndex<K, V>[] indexes;
    /** The size above which the table doubles. Before there is a table, its first length, or 0 for the default. */
    private int threshold;
    int size;
    int modCount;
    /** Set by {@code LinkedHashMap}, so that a plain map does not pay for calling the hooks. */
    boolean linked;
    Set<Map.Entry<K, V>> entryView;

    public HashMap() {
        loadFactor = 0.75f;
    }

    public HashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        this.threshold = Maps.tableLength(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> m) {
        loadFactor = 0.75f;
        copyFrom(m);
    }

    public static <K, V> HashMap<K, V> newHashMap(int count) {
        return new HashMap<K, V>(Maps.capacityFor(count, "mappings"));
    }

    Node<K, V> newLinkedNode() {
        return null;
    }

    void accessed(Node<K, V> node) {}

    void inserted() {}

    void removed(Node<K, V> node) {}

    /** The hot paths spell this out to save a call. */
    private static int hash(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ hash >>> 16;
    }

    final Node<K, V> find(Object key) {
        Node<K, V>[] buckets = table;
        if (buckets == null) {
            return null;
        }
        int hash = key == null ? 0 : key.hashCode();
        hash ^= hash >>> 16;
        int bucket = hash & (buckets.length - 1);
        if (indexes != null && indexes[bucket] != null) {
            return indexes[bucket].find(hash, key);
        }
        Node<K, V> node = buckets[bucket];
        while (node != null && (node.hash != hash || node.key != key && (key == null || !key.equals(node.key)))) {
            node = node.next;
        }
        return node;
    }

    private Node<K, V> find(int hash, Object key) {
        int bucket = hash & (table.length - 1);
        if (indexes != null && indexes[bucket] != null) {
            return indexes[bucket].find(hash, key);
        }
        Node<K, V> node = table[bucket];
        while (node != null && (node.hash != hash || node.key != key && (key == null || !key.equals(node.key)))) {
            node = node.next;
        }
        return node;
    }

    /** What {@code put} does: a new node goes to the end of its chain, and the table grows afterwards. */
    final V store(K key, V value, boolean overwrite) {
        int hash = key == null ? 0 : key.hashCode();
        hash ^= hash >>> 16;
        if (table == null) {
            grow();
        }
        int bucket = hash & (table.length - 1);
        Node<K, V> node;
        Node<K, V> last = null;
        int length = 0;
        BucketIndex<K, V> index = indexes == null ? null : indexes[bucket];
        if (index != null) {
            node = index.find(hash, key);
        } else {
            node = table[bucket];
            while (node != null && (node.hash != hash || node.key != key && (key == null || !key.equals(node.key)))) {
                last = node;
                node = node.next;
                length++;
            }
        }
        if (node != null) {
            V old = node.value;
            if (overwrite || old == null) {
                node.value = value;
            }
            if (linked) {
                accessed(node);
            }
            return old;
        }
        node = linked ? newLinkedNode() : new Node<K, V>();
        node.hash = hash;
        node.key = key;
        node.value = value;
        if (index != null) {
            joinIndexed(bucket, node);
        } else if (last == null) {
            table[bucket] = node;
        } else {
            last.next = node;
            if (length >= LONG_CHAIN) {
                relieve(bucket);
            }
        }
        modCount++;
        if (++size > threshold) {
            grow();
        }
        if (linked) {
            inserted();
        }
        return null;
    }

    /**
     * How {@code compute} and its kin end: a new node goes to the front of its chain, and the table grew beforehand.
     */
    private V settle(int version, Node<K, V> node, int hash, K key, V value) {
        if (version != modCount) {
            throw new ConcurrentModificationException();
        }
        if (node != null) {
            if (value == null) {
                unlink(node, true);
            } else {
                node.value = value;
                if (linked) {
                    accessed(node);
                }
            }
        } else if (value != null) {
            int bucket = hash & (table.length - 1);
            node = linked ? newLinkedNode() : new Node<K, V>();
            node.hash = hash;
            node.key = key;
            node.value = value;
            if (indexes != null && indexes[bucket] != null) {
                joinIndexed(bucket, node);
            } else {
                node.next = table[bucket];
                table[bucket] = node;
                if (node.next != null && chainLength(node) >= LONG_CHAIN) {
                    relieve(bucket);
                }
            }
            modCount++;
            size++;
            if (linked) {
                inserted();
            }
        }
        return value;
    }

    private static int chainLength(Node<?, ?> chain) {
        int length = 0;
        for (Node<?, ?> node = chain; node != null; node = node.next) {
            length++;
        }
        return length;
    }

    private void joinIndexed(int bucket, Node<K, V> node) {
        Node<K, V> before = indexes[bucket].add(node);
        node.next = before.next;
        before.next = node;
        table[bucket] = indexes[bucket].withRootFirst(table[bucket]);
    }

    private void relieve(int bucket) {
        if (table.length < LARGE_TABLE) {
            grow();
        } else {
            index(bucket);
        }
    }

    private void index(int bucket) {
        if (indexes == null) {
            indexes = (BucketIndex<K, V>[]) new BucketIndex < ?, ? > [table.length];
        }
        indexes[bucket] = new BucketIndex<K, V>(table[bucket]);
        table[bucket] = indexes[bucket].withRootFirst(table[bucket]);
    }

    private void grow() {
        Node<K, V>[] old = table;
        int length = old != null ? 2 * old.length : threshold > 0 ? threshold : 16;
        threshold = old != null && length > 16 && threshold > 0 ? 2 * threshold : (int) (length * loadFactor);
        Node<K, V>[] buckets = (Node<K, V>[]) new Node < ?, ? > [length];
        table = buckets;
        if (old == null) {
            return;
        }
        int half = old.length;
        for (int i = 0; i < half; i++) {
            Node<K, V> stayed = null;
            Node<K, V> moved = null;
            Node<K, V> next;
            for (Node<K, V> node = old[i]; node != null; node = next) {
                next = node.next;
                node.next = null;
                if ((node.hash & half) == 0) {
                    if (stayed == null) {
                        buckets[i] = node;
                    } else {
                        stayed.next = node;
                    }
                    stayed = node;
                } else {
                    if (moved == null) {
                        buckets[i + half] = node;
                    } else {
                        moved.next = node;
                    }
                    moved = node;
                }
            }
        }
        if (indexes != null) {
            splitIndexes(half);
        }
    }

    private void splitIndexes(int half) {
        BucketIndex<K, V>[] old = indexes;
        indexes = (BucketIndex<K, V>[]) new BucketIndex < ?, ? > [table.length];
        for (int i = 0; i < table.length; i++) {
            BucketIndex<K, V> index = old[i & (half - 1)];
            if (index == null || chainLength(table[i]) <= SHORT_CHAIN) {
                continue;
            }
            if (table[i ^ half] == null) {
                indexes[i] = index;
            } else {
                index(i);
            }
        }
    }

    /** An iterator must not {@code reorder} the chain that it is walking. */
    final void unlink(Node<K, V> node, boolean reorder) {
        int bucket = node.hash & (table.length - 1);
        Node<K, V> before = table[bucket];
        if (before == node) {
            table[bucket] = node.next;
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        BucketIndex<K, V> index = indexes == null ? null : indexes[bucket];
        if (index != null) {
            if (table[bucket] == null || reorder && index.isSparse()) {
                indexes[bucket] = null;
            } else {
                index.remove(node);
                if (reorder) {
                    table[bucket] = index.withRootFirst(table[bucket]);
                }
            }
        }
        modCount++;
        size--;
        if (linked) {
            removed(node);
        }
    }

    final boolean discard(Object key) {
        Node<K, V> node = find(key);
        if (node == null) {
            return false;
        }
        unlink(node, true);
        return true;
    }

    final void copyFrom(Map<? extends K, ? extends V> m) {
        int count = m.size();
        if (count == 0) {
            return;
        }
        if (table == null) {
            threshold = Math.max(threshold, Maps.tableLength((long) Math.ceil(count / (double) loadFactor)));
        } else {
            while (count > threshold) {
                grow();
            }
        }
        for (Map.Entry<? extends K, ? extends V> e : m.entrySet()) {
            store(e.getKey(), e.getValue(), true);
        }
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public V getOrDefault(Object key, V defaultValue) {
        Node<K, V> node = find(key);
        return node == null ? defaultValue : node.value;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V put(K key, V value) {
        return store(key, value, true);
    }

    public V putIfAbsent(K key, V value) {
        return store(key, value, false);
    }

    public void putAll(Map<? extends K, ? extends V> m) {
        copyFrom(m);
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        unlink(node, true);
        return node.value;
    }

    private Node<K, V> findHolding(Object key, Object value) {
        Node<K, V> node = find(key);
        return node != null && Objects.equals(value, node.value) ? node : null;
    }

    public boolean remove(Object key, Object value) {
        Node<K, V> node = findHolding(key, value);
        if (node != null) {
            unlink(node, true);
        }
        return node != null;
    }

    public boolean replace(K key, V oldValue, V newValue) {
        Node<K, V> node = findHolding(key, oldValue);
        if (node == null) {
            return false;
        }
        node.value = newValue;
        accessed(node);
        return true;
    }

    public V replace(K key, V value) {
        Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        accessed(node);
        return node.setValue(value);
    }

    public void clear() {
        modCount++;
        if (size > 0) {
            table = (Node<K, V>[]) new Node < ?, ? > [table.length];
        }
        indexes = null;
        size = 0;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        if (function == null) {
            throw new NullPointerException();
        }
        int hash = hash(key);
        if (size > threshold || table == null) {
            grow();
        }
        Node<K, V> node = find(hash, key);
        if (node != null && node.value != null) {
            if (linked) {
                accessed(node);
            }
            return node.value;
        }
        int version = modCount;
        V value = function.apply(key);
        return settle(version, value == null ? null : node, hash, key, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        if (function == null) {
            throw new NullPointerException();
        }
        Node<K, V> node = find(key);
        return node == null || node.value == null
                ? null
                : settle(modCount, node, node.hash, key, function.apply(key, node.value));
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        if (function == null) {
            throw new NullPointerException();
        }
        int hash = hash(key);
        if (size > threshold || table == null) {
            grow();
        }
        Node<K, V> node = find(hash, key);
        return settle(modCount, node, hash, key, function.apply(key, node == null ? null : node.value));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) {
            throw new NullPointerException();
        }
        int hash = hash(key);
        if (size > threshold || table == null) {
            grow();
        }
        Node<K, V> node = find(hash, key);
        return settle(modCount, node, hash, key,
                node == null || node.value == null ? value : function.apply(node.value, value));
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int version = modCount;
        for (Iterator<Node<K, V>> it = walk(MapViews.ENTRIES); it.hasNext();) {
            Node<K, V> node = it.next();
            action.accept(node.key, node.value);
        }
        if (version != modCount) {
            throw new ConcurrentModificationException();
        }
    }

    public Object clone() {
        try {
            HashMap<K, V> copy = (HashMap<K, V>) super.clone();
            copy.forget();
            copy.copyFrom(this);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    /** Drops what a clone shares with its original. */
    void forget() {
        table = null;
        indexes = null;
        entryView = null;
        threshold = 0;
        size = 0;
    }

    <T> Iterator<T> walk(int part) {
        return new Walk<K, V, T>(this, part);
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new MapViews.Keys<K>(this) {
                public Iterator<K> iterator() {
                    return walk(MapViews.KEYS);
                }
                public boolean remove(Object o) {
                    return discard(o);
                }
            };
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new MapViews.Values<V>(this) {
                public Iterator<V> iterator() {
                    return walk(MapViews.VALUES);
                }
            };
        }
        return valueView;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new EntryView();
        }
        return entryView;
    }

    class EntryView extends MapViews.Entries<K, V> {
        EntryView() {
            super(HashMap.this);
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return walk(MapViews.ENTRIES);
        }

        public boolean contains(Object o) {
            return o instanceof Map.Entry < ?, ? > e && findHolding(e.getKey(), e.getValue()) != null;
        }
    }

    private static final class Walk<K, V, T> implements Iterator<T> {
        private final HashMap<K, V> map;
        private final int part;
        private int version;
        private int bucket;
        private Node<K, V> ahead;
        private Node<K, V> current;

        Walk(HashMap<K, V> map, int part) {
            this.map = map;
            this.part = part;
            this.version = map.modCount;
            if (map.size > 0) {
                while (ahead == null) {
                    ahead = map.table[bucket++];
                }
            }
        }

        public boolean hasNext() {
            return ahead != null;
        }

        public T next() {
            Node<K, V> node = ahead;
            if (map.modCount != version) {
                throw new ConcurrentModificationException();
            }
            if (node == null) {
                throw new NoSuchElementException();
            }
            Node<K, V> next = node.next;
            if (next == null) {
                Node<K, V>[] buckets = map.table;
                int at = bucket;
                int end = buckets.length;
                while (next == null && at < end) {
                    next = buckets[at++];
                }
                bucket = at;
            }
            ahead = next;
            current = node;
            return (T) (part == MapViews.KEYS ? node.key : part == MapViews.VALUES ? node.value : node);
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            if (map.modCount != version) {
                throw new ConcurrentModificationException();
            }
            map.unlink(current, false);
            current = null;
            version = map.modCount;
        }
    }
}
