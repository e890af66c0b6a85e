package java.util;

import brvm.util.ChainedMap;
import brvm.util.Maps;

/**
 * A map that may drop entries whose keys are unreachable. This one never does, so laps do not depend on the collector.
 */
public class WeakHashMap<K, V> extends ChainedMap<K, V> implements Map<K, V> {
    private final float loadFactor;

    public WeakHashMap() {
        this(16);
    }

    public WeakHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public WeakHashMap(int capacity, float loadFactor) {
        super(Maps.tableLength(capacity));
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Initial Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
    }

    public WeakHashMap(Map<? extends K, ? extends V> m) {
        this(Math.max(Maps.capacityFor(m.size(), "mappings"), 16));
        putAll(m);
    }

    public static <K, V> WeakHashMap<K, V> newWeakHashMap(int count) {
        return new WeakHashMap<K, V>(Maps.capacityFor(count, "mappings"));
    }

    protected int hashOf(Object key) {
        int hash = Objects.hashCode(key);
        hash ^= hash >>> 20 ^ hash >>> 12;
        return (hash ^ hash >>> 7 ^ hash >>> 4) & Integer.MAX_VALUE;
    }

    protected void link(ChainedMap.Node<K, V> node) {
        pushFront(node);
        if (count > (int) (table.length * loadFactor)) {
            rebuild(2 * table.length, true);
        }
    }
}
