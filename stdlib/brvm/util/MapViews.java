package brvm.util;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentMap;

/** The keys, values and entries of any map, seen as collections. */
public final class MapViews {
    private MapViews() {}

    /** Which part of each entry an iterator hands out. */
    public static final int KEYS = 0, VALUES = 1, ENTRIES = 2;

    private static <E> Spliterator<E> split(Collection<E> view, Map<?, ?> map) {
        int order = map instanceof SequencedMap ? Spliterator.ORDERED : 0;
        int safety = map instanceof ConcurrentMap ? Spliterator.CONCURRENT | Spliterator.NONNULL : 0;
        return new IteratorSpliterator<E>(view, order | safety | (view instanceof Set ? Spliterator.DISTINCT : 0));
    }

    public static class Keys<K> extends AbstractSet<K> {
        protected final Map<K, ?> map;

        public Keys(Map<K, ?> map) {
            this.map = map;
        }

        public Iterator<K> iterator() {
            return new Part<K>(map, true);
        }

        public Spliterator<K> spliterator() {
            return split(this, map);
        }

        public int size() {
            return map.size();
        }

        public boolean isEmpty() {
            return map.isEmpty();
        }

        public void clear() {
            map.clear();
        }

        public boolean contains(Object o) {
            return map.containsKey(o);
        }

        public boolean remove(Object o) {
            if (!map.containsKey(o)) {
                return false;
            }
            map.remove(o);
            return true;
        }
    }

    public static class Values<V> extends AbstractCollection<V> {
        protected final Map<?, V> map;

        public Values(Map<?, V> map) {
            this.map = map;
        }

        public Iterator<V> iterator() {
            return new Part<V>(map, false);
        }

        public Spliterator<V> spliterator() {
            return split(this, map);
        }

        public int size() {
            return map.size();
        }

        public boolean isEmpty() {
            return map.isEmpty();
        }

        public void clear() {
            map.clear();
        }

        public boolean contains(Object o) {
            return map.containsValue(o);
        }
    }

    public abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        protected final Map<K, V> map;

        protected Entries(Map<K, V> map) {
            this.map = map;
        }

        public Spliterator<Map.Entry<K, V>> spliterator() {
            return split(this, map);
        }

        public int size() {
            return map.size();
        }

        public boolean isEmpty() {
            return map.isEmpty();
        }

        public void clear() {
            map.clear();
        }

        public boolean contains(Object o) {
            return o instanceof Map.Entry < ?, ? > e && Maps.holds(map, e.getKey(), e.getValue());
        }

        public boolean remove(Object o) {
            if (!contains(o)) {
                return false;
            } map.remove(((Map.Entry<?, ?>) o).getKey());
            return true;
        }
    }

    private static final class Part<T> implements Iterator<T> {
        private final Iterator<? extends Map.Entry<?, ?>> entries;
        private final boolean keys;

        Part(Map<?, ?> map, boolean keys) {
            this.entries = map.entrySet().iterator();
            this.keys = keys;
        }

        public boolean hasNext() {
            return entries.hasNext();
        }

        public T next() {
            Map.Entry<?, ?> e = entries.next();
            return (T) (keys ? e.getKey() : e.getValue());
        }

        public void remove() {
            entries.remove();
        }
    }
}
