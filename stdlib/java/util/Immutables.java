package java.util;

import brvm.util.ImmutableList;

/**
 * Builds what {@code List.of}, {@code Set.of} and {@code Map.of} return. Sets and maps keep the order of their
 * arguments.
 */
final class Immutables {
    private Immutables() {}

    static final class Empty {
        static final Set<Object> SET = Immutables.<Object>set(new Object[0]);
        static final Map<Object, Object> MAP = Immutables.<Object, Object>map();
    }

    static boolean isImmutable(Object o) {
        return o instanceof GuardedCollections.OfSet<?> set && set.guard == Guard.IMMUTABLE
                || o instanceof GuardedMaps.OfMap <
                ?,
                ? > map && map.guard == Guard.IMMUTABLE;
    }

    /** Keeps the array. */
    static <E> List<E> list(Object[] elements) {
        for (Object e : elements) {
            if (e == null) {
                throw new NullPointerException();
            }
        }
        return new ImmutableList<E>(elements, false);
    }

    static <E> Set<E> set(Object[] elements) {
        Set<E> set = new LinkedHashSet<E>();
        for (Object e : elements) {
            if (!set.add((E) Objects.requireNonNull(e))) {
                throw new IllegalArgumentException("duplicate element: " + e);
            }
        }
        return new GuardedCollections.OfSet<E>(set, Guard.IMMUTABLE);
    }

    static <K, V> Map<K, V> map(Object... keysAndValues) {
        Map<K, V> map = new LinkedHashMap<K, V>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            K key = (K) Objects.requireNonNull(keysAndValues[i]);
            if (map.put(key, (V) Objects.requireNonNull(keysAndValues[i + 1])) != null) {
                throw new IllegalArgumentException("duplicate key: " + key);
            }
        }
        return new GuardedMaps.OfMap<K, V>(map, Guard.IMMUTABLE, Guard.IMMUTABLE);
    }

    static <K, V> Map<K, V> mapOfEntries(Object[] entries) {
        Object[] flat = new Object[2 * entries.length];
        for (int i = 0; i < entries.length; i++) { Map.Entry<?, ?> e = (Map.Entry<?, ?>) entries[i];
            flat[2 * i] = e.getKey();
            flat[2 * i + 1] = e.getValue();
        }
        return Immutables.<K, V>map(flat);
    }
}
