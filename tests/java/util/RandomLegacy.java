// Random operations on the less common collections, and on views in reverse.
import java.util.*;
import java.util.concurrent.*;

public class RandomLegacy {
    enum Key { A, B, C, D, E, F }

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

    static Object step(Vector<Integer> vector) {
        int index = pick(vector.size() + 3) - 1;
        Integer value = pick(9);
        return switch (pick(14)) {
            case 0 -> done(() -> vector.addElement(value));
            case 1 -> vector.addAll(List.of(value, 1, 2));
            case 2 -> done(() -> vector.insertElementAt(value, Math.abs(index)));
            case 3 -> vector.elementAt(index);
            case 4 -> vector.get(index);
            case 5 -> done(() -> vector.setElementAt(value, index));
            case 6 -> done(() -> vector.removeElementAt(index));
            case 7 -> vector.remove(index);
            case 8 -> vector.removeElement(value);
            case 9 -> vector.lastIndexOf(value, index);
            case 10 -> vector.capacity() + " " + vector.lastElement();
            case 11 -> done(() -> vector.setSize(index + 1));
            case 12 -> done(vector::trimToSize);
            default -> Collections.list(vector.elements());
        };
    }

    static Object step(List<Integer> list) {
        int index = pick(list.size() + 1);
        Integer value = pick(9);
        return switch (pick(10)) {
            case 0 -> list.add(value);
            case 1 -> done(() -> list.add(index, value));
            case 2 -> list.addAll(List.of(value, 3));
            case 3 -> list.remove(value);
            case 4 -> list.isEmpty() ? "empty" : list.remove(index / 2);
            case 5 -> list.removeIf(value::equals);
            case 6 -> done(() -> list.sort(null));
            case 7 -> list.subList(0, index);
            case 8 -> list.lastIndexOf(value);
            default -> done(() -> list.addFirst(value));
        };
    }

    static Object step(SequencedMap<Integer, Integer> map) {
        int key = pick(12);
        return switch (pick(11)) {
            case 0 -> map.put(key, 0);
            case 1 -> map.putFirst(key, 1);
            case 2 -> map.putLast(key, 2);
            case 3 -> map.get(key);
            case 4 -> map.pollFirstEntry();
            case 5 -> map.lastEntry();
            case 6 -> map.sequencedKeySet().reversed();
            case 7 -> map.sequencedValues().getFirst();
            case 8 -> map.merge(key, 1, Integer::sum);
            case 9 -> map.keySet().remove(key);
            default -> map.sequencedEntrySet().removeLast();
        };
    }

    static <K> Object step(Map<K, Integer> map, K key) {
        return switch (pick(6)) {
            case 0 -> map.put(key, 1);
            case 1 -> map.put(key, 2);
            case 2 -> map.merge(key, 1, Integer::sum);
            case 3 -> map.computeIfAbsent(key, k -> 4);
            case 4 -> map.remove(key);
            default -> pick(9) == 0 && map.values().removeIf(v -> v == 3);
        };
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        Vector<Integer> vector = new Vector<>();
        walk("Vector", 300, vector, () -> step(vector));
        List<Integer> copying = new CopyOnWriteArrayList<>();
        walk("CopyOnWriteArrayList", 150, copying, () -> step(copying));
        List<Integer> backwards = new LinkedList<Integer>().reversed();
        walk("reversed LinkedList", 150, backwards, () -> step(backwards));
        LinkedHashMap<Integer, Integer> linked = new LinkedHashMap<>();
        walk("sequenced", 300, linked, () -> step(pick(2) == 0 ? linked : linked.reversed()));
        Map<Key, Integer> byEnum = new EnumMap<>(Key.class);
        walk("EnumMap", 80, byEnum, () -> step(byEnum, Key.values()[pick(6)]));
        Map<Integer, Integer> weak = new WeakHashMap<>();
        walk("WeakHashMap", 200, weak, () -> step(weak, pick(100)));
        Map<Double, Integer> crowded = new HashMap<>();
        walk("growing trees", 700, crowded.values(), () -> step(crowded, (double) pick(500)));
        Map<Integer, Integer> concurrent = new ConcurrentHashMap<>(new TreeMap<>(Map.of(1, 1, 9, 1, 4, 1)));
        walk("ConcurrentHashMap", 200, concurrent, () -> step(concurrent, pick(70) * 6));
    }
}

// expected output:
// Vector 724067906
// CopyOnWriteArrayList 217243909
// reversed LinkedList -110484144
// sequenced 1269466717
// EnumMap 1289684525
// WeakHashMap 1821732139
// growing trees -1146001563
// ConcurrentHashMap -1296501860
