package java.util;

import brvm.util.Elements;
import brvm.util.Maps;
import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A map in a red-black tree. */
public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    private final Comparator<Object> comparator;
    RedBlackTree<K, V> tree = new RedBlackTree<K, V>();
    private int size;
    int modCount;
    private TreeRange<K, V> whole;

    public TreeMap() {
        comparator = null;
    }

    public TreeMap(Comparator<? super K> comparator) {
        this.comparator = (Comparator<Object>) comparator;
    }

    public TreeMap(Map<? extends K, ? extends V> m) {
        comparator = null;
        putAll(m);
    }

    public TreeMap(SortedMap<K, ? extends V> m) {
        this(m.comparator());
        appendAll(m);
    }

    /** Takes entries that are already in order, without comparing them. */
    private void appendAll(Map<K, ? extends V> m) {
        for (Map.Entry<K, ? extends V> e : m.entrySet()) {
            tree.insert(tree.end(true), true, e.getKey(), e.getValue());
        }
        size = m.size();
    }

    final int compare(Object a, Object b) {
        return comparator == null ? ((Comparable<Object>) a).compareTo(b) : comparator.compare(a, b);
    }

    final RedBlackTree.Node<K, V> find(Object key) {
        Comparator<Object> order = comparator;
        if (order == null && key == null) {
            throw new NullPointerException();
        }
        Comparable<Object> natural = order == null ? (Comparable<Object>) key : null;
        RedBlackTree.Node<K, V> node = tree.root;
        while (node != null) {
            int side = order == null ? natural.compareTo(node.key) : order.compare(key, node.key);
            if (side == 0) {
                break;
            }
            node = side < 0 ? node.left : node.right;
        }
        return node;
    }

    /** The closest node above or below a key. */
    final RedBlackTree.Node<K, V> nearest(Object key, boolean above, boolean inclusive) {
        Comparator<Object> order = comparator;
        RedBlackTree.Node<K, V> best = null;
        RedBlackTree.Node<K, V> node = tree.root;
        while (node != null) {
            int side = order == null ? ((Comparable<Object>) key).compareTo(node.key) : order.compare(key, node.key);
            if (side == 0) {
                return inclusive ? node : node.step(above);
            }
            if (side < 0) {
                if (above) {
                    best = node;
                }
                node = node.left;
            } else {
                if (!above) {
                    best = node;
                }
                node = node.right;
            }
        }
        return best;
    }

    final void delete(RedBlackTree.Node<K, V> node) {
        tree.remove(node);
        size--;
        modCount++;
    }

    final Map.Entry<K, V> take(RedBlackTree.Node<K, V> node) {
        if (node != null) {
            delete(node);
        }
        return Maps.snapshot(node);
    }

    private V store(K key, V value) {
        Comparator<Object> order = comparator;
        RedBlackTree.Node<K, V> parent = null;
        RedBlackTree.Node<K, V> node = tree.root;
        int side = 0;
        if (order == null && key == null) {
            throw new NullPointerException();
        }
        // A key that cannot be compared is refused even by an empty map.
        if (node == null) {
            compare(key, key);
        }
        Comparable<Object> natural = order == null ? (Comparable<Object>) key : null;
        while (node != null) {
            side = order == null ? natural.compareTo(node.key) : order.compare(key, node.key);
            if (side == 0) {
                V old = node.value;
                node.value = value;
                return old;
            }
            parent = node;
            node = side < 0 ? node.left : node.right;
        }
        tree.insert(parent, side > 0, key, value);
        size++;
        modCount++;
        return null;
    }

    private V settle(int version, RedBlackTree.Node<K, V> node, K key, V value) {
        if (version != modCount) {
            throw new ConcurrentModificationException();
        }
        if (node == null) {
            if (value != null) {
                store(key, value);
            }
        } else if (value == null) {
            delete(node);
        } else {
            node.value = value;
        }
        return value;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public Comparator<? super K> comparator() {
        return comparator;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        RedBlackTree.Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        return store(key, value);
    }

    public V remove(Object key) {
        RedBlackTree.Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        delete(node);
        return node.value;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = find(key);
        if (node != null && node.value != null) {
            return node.value;
        }
        int version = modCount;
        V value = function.apply(key);
        return settle(version, value == null ? null : node, key, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = find(key);
        return node == null || node.value == null ? null : settle(modCount, node, key, function.apply(key, node.value));
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = find(key);
        return settle(modCount, node, key, function.apply(key, node == null ? null : node.value));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) {
            throw new NullPointerException();
        }
        RedBlackTree.Node<K, V> node = find(key);
        return settle(
                modCount, node, key, node == null || node.value == null ? value : function.apply(node.value, value));
    }

    public void clear() {
        tree.root = null;
        size = 0;
        modCount++;
    }

    public Object clone() {
        try {
            TreeMap<K, V> copy = (TreeMap<K, V>) super.clone();
            copy.tree = new RedBlackTree<K, V>();
            copy.whole = null;
            copy.appendAll(this);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    public K firstKey() {
        return Elements.present(tree.end(false)).key;
    }

    public K lastKey() {
        return Elements.present(tree.end(true)).key;
    }

    public Map.Entry<K, V> firstEntry() {
        return Maps.snapshot(tree.end(false));
    }

    public Map.Entry<K, V> lastEntry() {
        return Maps.snapshot(tree.end(true));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return take(tree.end(false));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return take(tree.end(true));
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
        return Maps.keyOrNull(nearest(key, false, false));
    }

    public K floorKey(K key) {
        return Maps.keyOrNull(nearest(key, false, true));
    }

    public K ceilingKey(K key) {
        return Maps.keyOrNull(nearest(key, true, true));
    }

    public K higherKey(K key) {
        return Maps.keyOrNull(nearest(key, true, false));
    }

    private TreeRange<K, V> whole() {
        if (whole == null) {
            whole = new TreeRange<K, V>(this, null, null, true);
        }
        return whole;
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return whole().navigableKeySet();
    }

    public NavigableSet<K> descendingKeySet() {
        return whole().descendingKeySet();
    }

    public Collection<V> values() {
        return whole().values();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return whole().entrySet();
    }

    public NavigableMap<K, V> descendingMap() {
        return whole().descendingMap();
    }

    public NavigableMap<K, V> subMap(K fromKey, boolean fromInclusive, K toKey, boolean toInclusive) {
        return whole().subMap(fromKey, fromInclusive, toKey, toInclusive);
    }

    public NavigableMap<K, V> headMap(K toKey, boolean inclusive) {
        return whole().headMap(toKey, inclusive);
    }

    public NavigableMap<K, V> tailMap(K fromKey, boolean inclusive) {
        return whole().tailMap(fromKey, inclusive);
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
}
