// Random navigation in sorted maps and sets, through views of views.
import java.util.*;
import java.util.concurrent.*;

public class RandomRanges {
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

    static NavigableMap<Integer, Integer> view(NavigableMap<Integer, Integer> map) {
        int low = pick(30);
        int high = low + pick(25);
        return switch (pick(6)) {
            case 0 -> map;
            case 1 -> map;
            case 2 -> map.descendingMap();
            case 3 -> map.headMap(high, pick(2) == 0);
            case 4 -> map.tailMap(low, pick(2) == 0);
            default -> map.comparator() == null ? map.subMap(low, pick(2) == 0, high, pick(2) == 0) : map;
        };
    }

    static Object step(NavigableMap<Integer, Integer> map) {
        int key = pick(50);
        return switch (pick(11)) {
            case 0 -> map.put(key, key);
            case 1 -> map.put(key, 1);
            case 2 -> map.merge(key, 1, Integer::sum);
            case 3 -> map.remove(key);
            case 4 ->
                map.lowerEntry(key) + " " + map.floorKey(key) + " " + map.ceilingEntry(key) + " " + map.higherKey(key);
            case 5 -> map.firstKey() + " " + map.lastEntry();
            case 6 -> pick(2) == 0 ? map.pollFirstEntry() : map.pollLastEntry();
            case 7 -> map.size() + " " + map.descendingKeySet() + map.values();
            case 8 -> map.keySet().removeIf(k -> k % 25 == key);
            case 9 -> map.navigableKeySet().headSet(key, true);
            default -> map.sequencedValues().reversed();
        };
    }

    static Object step(NavigableSet<String> set) {
        String word = "w" + pick(60);
        return switch (pick(10)) {
            case 0 -> set.add(word);
            case 1 -> set.add(word.toUpperCase());
            case 2 -> set.remove(word);
            case 3 -> set.lower(word) + set.floor(word) + set.ceiling(word) + set.higher(word);
            case 4 -> set.pollFirst();
            case 5 -> set.last();
            case 6 -> set.tailSet(word).add("w3");
            case 7 -> set.descendingSet().headSet(word);
            case 8 -> new TreeSet<>(set).reversed();
            default -> set.subSet("w2", word);
        };
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        TreeMap<Integer, Integer> map = new TreeMap<>();
        walk("TreeMap", 1200, map, () -> step(view(view(map))));
        TreeSet<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        walk("TreeSet", 400, set, () -> step(set));
    }
}

// expected output:
// TreeMap 645226076
// TreeSet -1159632200
