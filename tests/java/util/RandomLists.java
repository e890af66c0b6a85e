// Random operations on every kind of list, with their results and exceptions.
import java.util.*;
import java.util.concurrent.*;

public class RandomLists {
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

    static List<Integer> some() {
        return Arrays.asList(pick(20), pick(20), pick(20));
    }

    static Object cursor(ListIterator<Integer> it) {
        StringBuilder seen = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            seen.append(move(it)).append(it.nextIndex());
        }
        return seen;
    }

    static Object move(ListIterator<Integer> it) {
        try {
            return switch (pick(6)) {
                case 0, 1 -> it.next();
                case 2 -> it.previous();
                case 3 -> done(it::remove);
                case 4 -> done(() -> it.set(pick(20)));
                default -> done(() -> it.add(pick(20)));
            };
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }

    static Object step(List<Integer> list) {
        int index = pick(list.size() + 2);
        int inside = pick(list.size() + 1);
        Integer value = pick(20);
        return switch (pick(27)) {
            case 0 -> list.add(value);
            case 1 -> list.addAll(some());
            case 2 -> list.addAll(inside, some());
            case 3 -> done(() -> list.add(index, value));
            case 4 -> list.get(index);
            case 5 -> list.set(index, value);
            case 6 -> list.remove(index);
            case 7 -> list.remove(value);
            case 8 -> list.indexOf(value) + " " + list.lastIndexOf(value) + list.contains(value);
            case 9 -> list.removeIf(e -> e % 11 == value);
            case 10 -> list.removeAll(some());
            case 11 -> done(() -> list.replaceAll(e -> (e + value) % 20));
            case 12 -> done(() -> list.sort(Comparator.comparing(e -> e % 5)));
            case 13 -> cursor(list.listIterator(inside));
            case 14 -> list.hashCode() + " " + list.equals(new ArrayList<>(list));
            case 15 -> Arrays.toString(list.toArray(new Integer[index]));
            case 16 -> done(() -> list.addFirst(value));
            case 17 -> list.removeLast();
            case 18 -> list.getFirst() + " " + list.getLast();
            case 19 -> list.reversed();
            case 20 -> done(() -> list.subList(inside / 2, inside).clear());
            case 21 -> list.subList(pick(inside + 1), inside);
            case 22 -> done(() -> Collections.rotate(list, value - 10));
            case 23 -> done(() -> Collections.shuffle(list, random));
            case 24 -> done(() -> Collections.reverse(list));
            case 25 -> Collections.max(list) + " " + Collections.frequency(list, value);
            default -> list.stream().skip(inside).toList();
        };
    }

    static void exercise(String name, List<Integer> list) {
        walk(name, 250, list, () -> step(list));
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        exercise("ArrayList", new ArrayList<>());
        exercise("LinkedList", new LinkedList<>());
        exercise("Stack", new Stack<>());
        exercise("subList", new ArrayList<>(List.of(1, 2, 3, 4)).subList(1, 3));
        exercise("reversed", new ArrayList<Integer>().reversed());
        exercise("synchronized", Collections.synchronizedList(new ArrayList<>()));
        exercise("unmodifiable", Collections.unmodifiableList(new ArrayList<>(List.of(1, 2, 3))));
        exercise("List.of", List.of(5, 3, 9, 3));
    }
}

// expected output:
// ArrayList 300013634
// LinkedList 661786008
// Stack 715182935
// subList -421852680
// reversed 822898485
// synchronized -891813737
// unmodifiable -1202300789
// List.of -1694663635
