package java.util;

import brvm.util.Elements;
import brvm.util.MapViews;
import brvm.util.Maps;
import brvm.util.NavigableKeys;
import java.io.Serializable;

/** The part of a tree map between two optional bounds, in either direction. Every view of a tree map is one. */
final class TreeRange<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Serializable {
    static final class Bound {
        final Object key;
        final boolean inclusive;

        Bound(Object key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }

    private final TreeMap<K, V> base;
    private final Bound low;
    private final Bound high;
    private final boolean ascending;

    TreeRange(TreeMap<K, V> base, Bound low, Bound high, boolean ascending) {
        this.base = base;
        this.low = low;
        this.high = high;
        this.ascending = ascending;
    }

    /** Whether a key lies past the high or the low bound; {@code closed} counts the bound's own key as within. */
    private boolean beyond(Object key, boolean above, boolean closed) {
        Bound bound = above ? high : low;
        if (bound == null) {
            return false;
        }
        int side = base.compare(key, bound.key);
        return side == 0 ? !(closed || bound.inclusive) : side > 0 == above;
    }

    private boolean within(Object key) {
        return !beyond(key, false, false) && !beyond(key, true, false);
    }

    private RedBlackTree.Node<K, V> end(boolean highest) {
        Bound bound = highest ? high : low;
        RedBlackTree.Node<K, V> node =
                bound == null ? base.tree.end(highest) : base.nearest(bound.key, !highest, bound.inclusive);
        return node == null || beyond(node.key, !highest, false) ? null : node;
    }

    /** The closest node after or before a key, in this view's direction. */
    private RedBlackTree.Node<K, V> nearest(K key, boolean after, boolean inclusive) {
        boolean above = after == ascending;
        if (beyond(key, !above, false)) {
            return end(!above);
        }
        RedBlackTree.Node<K, V> node = base.nearest(key, above, inclusive);
        return node == null || beyond(node.key, above, false) ? null : node;
    }

    private Bound bound(K key, boolean inclusive, String name) {
        if (beyond(key, false, !inclusive) || beyond(key, true, !inclusive)) {
            throw new IllegalArgumentException(name + " out of range");
        }
        base.compare(key, key);
        return new Bound(key, inclusive);
    }

    private NavigableMap<K, V> between(Bound from, Bound to) {
        Bound newLow = ascending ? from : to;
        Bound newHigh = ascending ? to : from;
        if (newLow == null) {
            newLow = low;
        }
        if (newHigh == null) {
            newHigh = high;
        }
        if (newLow != null && newHigh != null && base.compare(newLow.key, newHigh.key) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return new TreeRange<K, V>(base, newLow, newHigh, ascending);
    }

    public int size() {
        if (low == null && high == null) {
            return base.size();
        }
        int size = 0;
        for (Iterator<Object> it = new Walk<Object>(MapViews.KEYS); it.hasNext(); it.next()) {
            size++;
        }
        return size;
    }

    public boolean isEmpty() {
        return end(false) == null;
    }

    public void clear() {
        if (low == null && high == null) {
            base.clear();
            return;
        }
        for (Iterator<Object> it = new Walk<Object>(MapViews.KEYS); it.hasNext();) {
            Elements.take(it);
        }
    }

    public Comparator<? super K> comparator() {
        if (ascending) {
            return base.comparator();
        }
        return Collections.reverseOrder(base.comparator());
    }

    public boolean containsKey(Object key) {
        return within(key) && base.containsKey(key);
    }

    public V get(Object key) {
        return within(key) ? base.get(key) : null;
    }

    public V put(K key, V value) {
        if (!within(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return base.put(key, value);
    }

    public V remove(Object key) {
        return within(key) ? base.remove(key) : null;
    }

    public K firstKey() {
        return Elements.present(end(!ascending)).key;
    }

    public K lastKey() {
        return Elements.present(end(ascending)).key;
    }

    public Map.Entry<K, V> firstEntry() {
        return Maps.snapshot(end(!ascending));
    }

    public Map.Entry<K, V> lastEntry() {
        return Maps.snapshot(end(ascending));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return base.take(end(!ascending));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return base.take(end(ascending));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return Maps.snapshot(nearest(key, false, false));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return Maps.snapshot(nearest(key, false, true));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return Maps.snapshot(nearest(key, true, true));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return Maps.snapshot(nearest(key, true, false));
    }

    public K lowerKey(K key) {
        return Maps.keyOrNull(lowerEntry(key));
    }

    public K floorKey(K key) {
        return Maps.keyOrNull(floorEntry(key));
    }

    public K ceilingKey(K key) {
        return Maps.keyOrNull(ceilingEntry(key));
    }

    public K higherKey(K key) {
        return Maps.keyOrNull(higherEntry(key));
    }

    public NavigableMap<K, V> descendingMap() {
        return new TreeRange<K, V>(base, low, high, !ascending);
    }

    public NavigableMap<K, V> subMap(K fromKey, boolean fromInclusive, K toKey, boolean toInclusive) {
        return between(bound(fromKey, fromInclusive, "fromKey"), bound(toKey, toInclusive, "toKey"));
    }

    public NavigableMap<K, V> headMap(K toKey, boolean inclusive) {
        return between(null, bound(toKey, inclusive, "toKey"));
    }

    public NavigableMap<K, V> tailMap(K fromKey, boolean inclusive) {
        return between(bound(fromKey, inclusive, "fromKey"), null);
    }

    public SortedMap<K, V> subMap(K fromKey, K toKey) {
        return subMap(fromKey, true, toKey, false);
    }

    public SortedMap<K, V> headMap(K toKey) {
        return headMap(toKey, false);
    }

    public SortedMap<K, V> tailMap(K fromKey) {
        return tailMap(fromKey, true);
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        if (keyView == null) {
            keyView = new NavigableKeys<K>(this, false) {
                public Iterator<K> iterator() {
                    return new Walk<K>(MapViews.KEYS);
                }
            };
        }
        return (NavigableSet<K>) keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new MapViews.Values<V>(this) {
                public Iterator<V> iterator() {
                    return new Walk<V>(MapViews.VALUES);
                }
            };
        }
        return valueView;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Walk<Map.Entry<K, V>>(MapViews.ENTRIES);
            }
        };
    }

    private final class Walk<T> implements Iterator<T> {
        private final int part;
        private final RedBlackTree.Node<K, V> last = end(ascending);
        private RedBlackTree.Node<K, V> ahead = end(!ascending);
        private RedBlackTree.Node<K, V> current;
        private int version = base.modCount;

        Walk(int part) {
            this.part = part;
        }

        public boolean hasNext() {
            return ahead != null;
        }

        public T next() {
            RedBlackTree.Node<K, V> node = ahead;
            if (node == null) {
                throw new NoSuchElementException();
            }
            if (base.modCount != version) {
                throw new ConcurrentModificationException();
            }
            current = node;
            ahead = node == last ? null : node.step(ascending);
            return (T) (part == MapViews.KEYS ? node.key : part == MapViews.VALUES ? node.value : node);
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            if (base.modCount != version) {
                throw new ConcurrentModificationException();
            }
            base.delete(current);
            current = null;
            version = base.modCount;
        }
    }
}
