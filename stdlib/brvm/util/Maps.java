package brvm.util;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;

/** Operations that several maps share. */
public final class Maps {
    private Maps() {}

    public static boolean holds(Map<?, ?> map, Object key, Object value) {
        Object held = map.get(key);
        return held == null ? value == null && map.containsKey(key) : held == value || held.equals(value);
    }

    public static <K, V> V putOrRemove(Map<K, V> map, K key, V value) {
        if (value == null) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
        return value;
    }

    public static <K> K keyOrNull(Map.Entry<K, ?> entry) {
        return entry == null ? null : entry.getKey();
    }

    public static <K, V> Map.Entry<K, V> snapshot(Map.Entry<K, V> entry) {
        return entry == null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(entry.getKey(), entry.getValue());
    }

    public static boolean entryEquals(Object key, Object value, Object o) {
        return o instanceof Map.Entry < ?,
                ? > e && Objects.equals(key, e.getKey()) && Objects.equals(value, e.getValue());
    }

    public static boolean equal(Map<?, ?> map, Object o) {
        if (o == map) {
            return true;
        } if (!(o instanceof Map<?, ?> other) || other.size() != map.size()) {
            return false;
        }
        try {
            for (Map.Entry<?, ?> e : map.entrySet()) {
                Object value = e.getValue();
                Object theirs = other.get(e.getKey());
                if (value == null ? theirs != null || !other.containsKey(e.getKey()) : !value.equals(theirs)) {
                    return false;
                }
            }
            return true;
        } catch (ClassCastException | NullPointerException refusedKey) {
            return false;
        }
    }

    public static int hash(Map<?, ?> map) {
        int hash = 0;
        for (Map.Entry<?, ?> e : map.entrySet()) {
            hash += e.hashCode();
        }
        return hash;
    }

    public static String text(Map<?, ?> map) {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Map.Entry<?, ?> e : map.entrySet()) {
            Object key = e.getKey();
            Object value = e.getValue();
            text.append(separator)
                    .append(key == map ? "(this Map)" : key)
                    .append('=')
                    .append(value == map ? "(this Map)" : value);
            separator = ", ";
        }
        return text.append('}').toString();
    }

    /** The least power of two that is at least {@code wanted}, up to 2^30. */
    public static int tableLength(long wanted) {
        int length = 1;
        while (length < wanted && length < 1 << 30) {
            length <<= 1;
        }
        return length;
    }

    /** The capacity at which {@code count} entries fit without a resize. */
    public static int capacityFor(int count, String noun) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative number of " + noun + ": " + count);
        }
        return (int) Math.ceil(count / 0.75);
    }
}
