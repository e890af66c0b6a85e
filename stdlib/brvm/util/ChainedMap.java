package brvm.util;

import java.util.AbstractMap;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;

/** A chained hash table whose subclasses say how keys are hashed and placed, and so in which order they are seen. */
public abstract class ChainedMap<K, V> extends AbstractMap<K, V> {
    public static final class Node<K, V> extends BaseEntry<K, V> {
        public int hash;
        public Node<K, V> next;
    }

    protected Node<K, V>[] table;
    protected int count;
    protected int modCount;

    protected ChainedMap(int length) {
        table = newTable(length);
    }

    protected static <K, V> Node<K, V>[] newTable(int length) {
        return (Node<K, V>[]) new Node < ?, ? > [length];
    }

    /** Never negative. */
    protected abstract int hashOf(Object key);
    /** Puts a new node, which {@code count} already includes, into the table. */
    protected abstract void link(Node<K, V> node);

    protected boolean same(Object a, Object b) {
        return a == b || a != null && a.equals(b);
    }

    protected final void pushFront(Node<K, V> node) {
        int bucket = node.hash % table.length;
        node.next = table[bucket];
        table[bucket] = node;
    }

    /** Moves every node to the front of its chain in a new table, taking the old buckets in the given direction. */
    protected final void rebuild(int length, boolean upwards) {
        Node<K, V>[] old = table;
        table = newTable(length);
        for (int i = 0; i < old.length; i++) {
            Node<K, V> next;
            for (Node<K, V> node = old[upwards ? i : old.length - 1 - i]; node != null; node = next) {
                next = node.next;
                pushFront(node);
            }
        }
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V> node = table[hash % table.length];
        while (node != null && (node.hash != hash || node.key != key && !same(key, node.key))) {
            node = node.next;
        }
        return node;
    }

    private void unlink(Node<K, V> node) {
        int bucket = node.hash % table.length;
        Node<K, V> before = table[bucket];
        if (before == node) {
            table[bucket] = node.next;
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        count--;
        modCount++;
    }

    public int size() {
        return count;
    }

    public boolean containsKey(Object key) {
        return find(hashOf(key), key) != null;
    }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> e : entrySet()) {
            if (same(value, e.getValue())) {
                return true;
            }
        }
        return false;
    }

    public V get(Object key) {
        Node<K, V> node = find(hashOf(key), key);
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        int hash = hashOf(key);
        Node<K, V> node = find(hash, key);
        if (node != null) {
            return node.setValue(value);
        }
        node = new Node<K, V>();
        node.hash = hash;
        node.key = key;
        node.value = value;
        count++;
        modCount++;
        link(node);
        return null;
    }

    public V remove(Object key) {
        Node<K, V> node = find(hashOf(key), key);
        if (node == null) {
            return null;
        }
        unlink(node);
        return node.value;
    }

    public void clear() {
        table = newTable(table.length);
        count = 0;
        modCount++;
    }

    public Set<K> keySet() {
        return new MapViews.Keys<K>(this);
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() {
                return entries(true);
            }
        };
    }

    /** A copy with the same chains. */
    protected final ChainedMap<K, V> duplicate() {
        try {
            ChainedMap<K, V> copy = (ChainedMap<K, V>) clone0();
            copy.table = newTable(table.length);
            for (int i = 0; i < table.length; i++) {
                Node<K, V> last = null;
                for (Node<K, V> node = table[i]; node != null; node = node.next) {
                    Node<K, V> twin = twin(node);
                    if (last == null) {
                        copy.table[i] = twin;
                    } else {
                        last.next = twin;
                    }
                    last = twin;
                }
            }
            return copy;
        } catch (CloneNotSupportedException e) {
            throw Elements.notCloneable(e);
        }
    }

    private Object clone0() throws CloneNotSupportedException {
        return super.clone();
    }

    protected static <K, V> Node<K, V> twin(Node<K, V> node) {
        Node<K, V> twin = new Node<K, V>();
        twin.hash = node.hash;
        twin.key = node.key;
        twin.value = node.value;
        return twin;
    }

    /** Walks from the last bucket to the first. */
    protected Iterator<Map.Entry<K, V>> entries(boolean failFast) {
        return new Iterator<Map.Entry<K, V>>() {
            private final Node<K, V>[] buckets = table;
            private int bucket = buckets.length;
            private int version = modCount;
            private Node<K, V> ahead;
            private Node<K, V> current;
            public boolean hasNext() {
                while (ahead == null && bucket > 0) {
                    ahead = buckets[--bucket];
                }
                return ahead != null;
            }
            public Map.Entry<K, V> next() {
                if (failFast && version != modCount) {
                    throw new ConcurrentModificationException();
                }
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                current = ahead;
                ahead = ahead.next;
                return current;
            }
            public void remove() {
                if (current == null) {
                    throw new IllegalStateException();
                }
                if (version != modCount) {
                    throw new ConcurrentModificationException();
                }
                unlink(current);
                current = null;
                version = modCount;
            }
        };
    }
}
