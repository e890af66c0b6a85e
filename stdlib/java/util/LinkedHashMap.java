package java.util;

import brvm.util.MapViews;
import brvm.util.Maps;

/** A hash map whose nodes are also linked in the order of insertion or of access. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    private static final class Link<K, V> extends HashMap.Node<K, V> {
        Link<K, V> older;
        Link<K, V> newer;
    }

    private final boolean accessOrder;
    private Link<K, V> eldest;
    private Link<K, V> newest;

    public LinkedHashMap() {
        linked = true;
        accessOrder = false;
    }

    public LinkedHashMap(int capacity) {
        this(capacity, 0.75f, false);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, false);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.linked = true;
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> m) {
        this();
        fill(m);
    }

    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int count) {
        return new LinkedHashMap<K, V>(Maps.capacityFor(count, "mappings"));
    }

    /** A subclass is not asked about the eldest entry before its own constructor has run, nor while it is cloned. */
    private boolean filling;

    private void fill(Map<? extends K, ? extends V> m) {
        filling = true;
        copyFrom(m);
        filling = false;
    }

    private void attach(Link<K, V> link, Link<K, V> older, Link<K, V> newer) {
        link.older = older;
        link.newer = newer;
        if (older == null) {
            eldest = link;
        } else {
            older.newer = link;
        }
        if (newer == null) {
            newest = link;
        } else {
            newer.older = link;
        }
    }

    HashMap.Node<K, V> newLinkedNode() {
        Link<K, V> link = new Link<K, V>();
        attach(link, newest, null);
        return link;
    }

    void removed(HashMap.Node<K, V> node) {
        Link<K, V> link = (Link<K, V>) node;
        if (link.older == null) {
            eldest = link.newer;
        } else {
            link.older.newer = link.newer;
        }
        if (link.newer == null) {
            newest = link.older;
        } else {
            link.newer.older = link.older;
        }
    }

    void accessed(HashMap.Node<K, V> node) {
        if (accessOrder) {
            moveToEnd(node, true);
        }
    }

    void inserted() {
        if (!filling && removeEldestEntry(eldest) && eldest != null) {
            unlink(eldest, true);
        }
    }

    void forget() {
        super.forget();
        eldest = null;
        newest = null;
        filling = true;
    }

    public Object clone() { LinkedHashMap<?, ?> copy = (LinkedHashMap<?, ?>) super.clone();
        copy.filling = false;
        return copy;
    }

    private void moveToEnd(HashMap.Node<K, V> node, boolean last) {
        if (node == (last ? newest : eldest)) {
            return;
        }
        removed(node);
        attach((Link<K, V>) node, last ? newest : null, last ? null : eldest);
        modCount++;
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return false;
    }

    public V get(Object key) {
        HashMap.Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        if (accessOrder) {
            moveToEnd(node, true);
        }
        return node.value;
    }

    public V getOrDefault(Object key, V defaultValue) {
        HashMap.Node<K, V> node = find(key);
        if (node == null) {
            return defaultValue;
        }
        if (accessOrder) {
            moveToEnd(node, true);
        }
        return node.value;
    }

    public void clear() {
        super.clear();
        eldest = null;
        newest = null;
    }

    public V putFirst(K key, V value) {
        return putAtEnd(key, value, false);
    }

    public V putLast(K key, V value) {
        return putAtEnd(key, value, true);
    }

    /** The entry is in its place before the eldest is considered for removal. */
    private V putAtEnd(K key, V value, boolean last) {
        int before = size;
        V old;
        filling = true;
        try {
            old = put(key, value);
        } finally {
            filling = false;
        }
        HashMap.Node<K, V> node = find(key);
        if (node != null) {
            moveToEnd(node, last);
        }
        if (size > before) {
            inserted();
        }
        return old;
    }

    public SequencedMap<K, V> reversed() {
        return new Reversed<K, V>(this);
    }

    <T> Iterator<T> walk(int part) {
        return new Walk<T>(part, true);
    }

    Iterator<K> keysBackwards() {
        return new Walk<K>(MapViews.KEYS, false);
    }

    public SequencedSet<K> sequencedKeySet() {
        return (SequencedSet<K>) keySet();
    }

    public SequencedCollection<V> sequencedValues() {
        return (SequencedCollection<V>) values();
    }

    public SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
        return (SequencedSet<Map.Entry<K, V>>) entrySet();
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new KeyView();
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new ValueView();
        }
        return valueView;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new LinkedEntryView();
        }
        return entryView;
    }

    private final class KeyView extends MapViews.Keys<K> implements SequencedSet<K> {
        KeyView() {
            super(LinkedHashMap.this);
        }

        public Iterator<K> iterator() {
            return walk(MapViews.KEYS);
        }

        public SequencedSet<K> reversed() {
            return LinkedHashMap.this.reversed().sequencedKeySet();
        }
    }

    private final class ValueView extends MapViews.Values<V> implements SequencedCollection<V> {
        ValueView() {
            super(LinkedHashMap.this);
        }

        public Iterator<V> iterator() {
            return walk(MapViews.VALUES);
        }

        public SequencedCollection<V> reversed() {
            return LinkedHashMap.this.reversed().sequencedValues();
        }
    }

    private final class LinkedEntryView extends EntryView implements SequencedSet<Map.Entry<K, V>> {
        public SequencedSet<Map.Entry<K, V>> reversed() {
            return LinkedHashMap.this.reversed().sequencedEntrySet();
        }
    }

    private final class Walk<T> implements Iterator<T> {
        private final int part;
        private final boolean forwards;
        private int version = modCount;
        private Link<K, V> ahead;
        private Link<K, V> current;

        Walk(int part, boolean forwards) {
            this.part = part;
            this.forwards = forwards;
            this.ahead = forwards ? eldest : newest;
        }

        public boolean hasNext() {
            return ahead != null;
        }

        public T next() {
            Link<K, V> link = ahead;
            if (modCount != version) {
                throw new ConcurrentModificationException();
            }
            if (link == null) {
                throw new NoSuchElementException();
            }
            current = link;
            ahead = forwards ? link.newer : link.older;
            return (T) (part == MapViews.KEYS ? link.key : part == MapViews.VALUES ? link.value : link);
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            if (modCount != version) {
                throw new ConcurrentModificationException();
            }
            unlink(current, false);
            current = null;
            version = modCount;
        }
    }

    private static final class Reversed<K, V> extends AbstractMap<K, V> implements SequencedMap<K, V> {
        private final LinkedHashMap<K, V> base;

        Reversed(LinkedHashMap<K, V> base) {
            this.base = base;
        }

        public int size() {
            return base.size();
        }

        public boolean containsKey(Object key) {
            return base.containsKey(key);
        }

        public V get(Object key) {
            return base.get(key);
        }

        public V put(K key, V value) {
            return base.put(key, value);
        }

        public V putFirst(K key, V value) {
            return base.putLast(key, value);
        }

        public V putLast(K key, V value) {
            return base.putFirst(key, value);
        }

        public V remove(Object key) {
            return base.remove(key);
        }

        public void clear() {
            base.clear();
        }

        public SequencedMap<K, V> reversed() {
            return base;
        }

        public Set<Map.Entry<K, V>> entrySet() {
            return new MapViews.Entries<K, V>(this) {
                public Iterator<Map.Entry<K, V>> iterator() {
                    return base.entriesBackwards();
                }
            };
        }
    }

    private Iterator<Map.Entry<K, V>> entriesBackwards() {
        return new Walk<Map.Entry<K, V>>(MapViews.ENTRIES, false);
    }
}
