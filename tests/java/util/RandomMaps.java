// Random operations on every kind of map. The digests include the order of iteration.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class RandomMaps {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Random random;
    static boolean verbose;

    static int pick(int bound) {
        return random.nextInt(bound);
    }

    /** Prints a digest of the results of random steps, or with an argument to the program each result. */
    static void walk(String name, int steps, Object subject, Callable<Object> step) {
        random = new Random(name.hashCode());
        int digest = 0;
        for (int i = 0; i < steps; i++) {
            String result = outcome(step);
            digest = 31 * digest + result.hashCode();
            if (i % 8 == 0) {
                digest ^= subject.toString().hashCode();
            }
            if (verbose) {
                System.out.println(name + " " + i + " " + result + " " + subject);
            }
        }
        System.out.println(name + " " + digest);
    }

    static Object done(Runnable action) {
        action.run();
        return "done";
    }

    static Object step(Map<Object, Integer> map, IntFunction<Object> keys) {
        Object key = keys.apply(pick(90));
        int value = pick(10);
        return switch (pick(18)) {
            case 0 -> map.put(key, value);
            case 1 -> map.put(key, -value);
            case 2 -> map.putIfAbsent(key, value);
            case 3 -> map.get(key) + " " + map.getOrDefault(key, -1) + map.containsKey(key);
            case 4 -> map.remove(key);
            case 5 -> map.remove(key, value);
            case 6 -> map.replace(key, value);
            case 7 -> map.computeIfAbsent(key, k -> value == 0 ? null : value);
            case 8 -> map.computeIfPresent(key, (k, v) -> v == value ? null : v + 1);
            case 9 -> map.compute(key, (k, v) -> v == null ? value : v - 1);
            case 10 -> map.merge(key, value, (a, b) -> a > b ? null : a + b);
            case 11 -> pick(4) == 0 && map.values().remove(value);
            case 12 -> pick(4) == 0 && map.entrySet().removeIf(e -> e.getValue() == 3 * value);
            case 13 -> map.keySet().remove(key);
            case 14 -> done(() -> map.putAll(Collections.singletonMap(key, value)));
            case 15 -> pick(4) == 0 ? new HashMap<>(map) : map.size();
            case 16 -> pick(4) == 0 ? new HashSet<>(map.keySet()) : map.containsValue(value);
            default -> pick(4) == 0 ? map.hashCode() : map.isEmpty();
        };
    }

    static void exercise(String name, Map<Object, Integer> map, IntFunction<Object> keys) {
        walk(name, 300, map, () -> step(map, keys));
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        IntFunction<Object> words = i -> "key" + i * 37;
        exercise("HashMap", new HashMap<>(), words);
        exercise("small HashMap", new HashMap<>(1, 2f), i -> i * 1000003L);
        exercise("crowded HashMap", new HashMap<>(), i -> i * 64);
        exercise("one bucket", new HashMap<>(), i -> (long) i << 32 | i);
        exercise("LinkedHashMap", new LinkedHashMap<>(), words);
        exercise("cache", new LinkedHashMap<>(16, 0.75f, true) {
            protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
                return size() > 12;
            }
        }, i -> i % 20);
        exercise("TreeMap", new TreeMap<>(), words);
        exercise("Hashtable", new Hashtable<>(), words);
        exercise("ConcurrentHashMap", new ConcurrentHashMap<>(), words);
        exercise("ConcurrentSkipListMap", new ConcurrentSkipListMap<>(), words);
    }
}

// expected output:
// HashMap -1607586835
// small HashMap -1306036224
// crowded HashMap -285078034
// one bucket -1135365788
// LinkedHashMap 1465636909
// cache -578839262
// TreeMap -1416852135
// Hashtable 1129077967
// ConcurrentHashMap 1644716775
// ConcurrentSkipListMap 1689735777
