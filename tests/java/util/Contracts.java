// Fixed collections, wrappers, optionals and fail-fast iterators refuse what the JDK refuses.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

public class Contracts {
    enum Size { SMALL, MEDIUM, LARGE }

    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) {
        System.out.println(outcome(action));
    }

    static Object changeWhileWalking(Collection<Integer> c) {
        c.addAll(List.of(1, 2, 3, 4));
        for (Integer e : c) {
            if (e == 1) {
                c.remove(3);
            }
        }
        return c;
    }

    public static void main(String[] args) {
        show(() -> changeWhileWalking(new ArrayList<>()));
        show(() -> changeWhileWalking(new LinkedList<>()));
        show(() -> changeWhileWalking(new HashSet<>()));
        show(() -> changeWhileWalking(new TreeSet<>()));
        show(() -> changeWhileWalking(new PriorityQueue<>()));
        show(() -> changeWhileWalking(new ArrayDeque<>()));
        show(() -> changeWhileWalking(new CopyOnWriteArrayList<>()));
        show(() -> changeWhileWalking(ConcurrentHashMap.newKeySet()));
        show(() -> changeWhileWalking(new ConcurrentSkipListSet<>()));
        show(() -> List.of(1).get(1));
        show(() -> List.of(1, 2, 3).get(3));
        show(() -> List.of().get(0));
        show(() -> List.of(1).contains(null));
        show(() -> List.of(1, null));
        show(() -> Set.of(1, 1));
        show(() -> Map.of(1, 2, 1, 3));
        show(() -> Map.of(1, 2).get(null));
        show(() -> Map.of(1, 2).put(1, 2));
        show(() -> Map.entry(1, 2).setValue(3));
        show(() -> Set.of(1, 2).equals(new TreeSet<>(List.of(2, 1))));
        show(() -> Arrays.asList(1, 2).add(3));
        show(() -> Arrays.asList(1, 2).set(2, 0));
        show(() -> Arrays.asList(1, 2).remove((Object) 1));
        show(() -> Collections.emptyList().get(0));
        show(() -> Collections.singletonList(1).get(1));
        show(() -> Collections.nCopies(3, "a"));
        show(() -> Collections.emptyIterator().next());
        show(() -> Collections.singletonMap(1, 2));
        show(() -> Collections.unmodifiableMap(new HashMap<>(Map.of(1, 2))).entrySet().iterator().next().setValue(3));
        show(() -> ((List) Collections.checkedList(new ArrayList<>(), String.class)).add(1));
        show(() -> Collections.binarySearch(List.of(1, 3, 5), 4));
        show(() -> Collections.indexOfSubList(List.of(1, 2, 3), List.of(2, 3)));
        show(() -> new ArrayList<>().iterator().next());
        show(() -> new Stack<>().pop());
        show(() -> new ArrayDeque<>().add(null));
        show(() -> new TreeMap<>().firstKey());
        show(() -> new TreeSet<>().add(new Object()));
        show(() -> new ArrayList<>(-1));
        show(() -> new ArrayList<>(List.of(1)).get(-1));
        show(() -> new ArrayList<>().subList(0, 1));
        show(()
                        -> EnumSet.complementOf(EnumSet.of(Size.MEDIUM)) + " " + EnumSet.range(Size.MEDIUM, Size.LARGE)
                        + new EnumMap<>(Map.of(Size.LARGE, 1, Size.SMALL, 2)));
        show(() -> new IdentityHashMap<>(Map.of("a", 1)).get(new String("a")));
        show(() -> new WeakHashMap<>(Map.of("a", 1)));
        show(()
                        -> new LinkedHashSet<>(List.of(3, 1, 2)).reversed() + " "
                        + new LinkedHashMap<>(new TreeMap<>(Map.of(1, 2, 3, 4))).reversed().firstEntry());
        show(()
                        -> Optional.of(1).map(e -> e + 1).filter(e -> e > 1) + " "
                        + Optional.empty().or(() -> Optional.of("b")) + OptionalInt.of(0).equals(OptionalInt.empty())
                        + OptionalDouble.of(1) + OptionalLong.empty());
        show(() -> Optional.empty().get());
        show(() -> OptionalInt.empty().orElseThrow(() -> new Exception("none")));
        show(() -> Objects.hash(1, "a", null) + Objects.toString(null, "-"));
        show(() -> Objects.checkIndex(3, 3));
        show(() -> Objects.checkFromIndexSize(1, 3, 3));
        show(()
                        -> Stream.of("b", null, "aa", "a")
                                .sorted(Comparator.nullsLast(Comparator.comparing(String::length)
                                                .reversed()
                                                .thenComparing(Comparator.naturalOrder())))
                                .toList());
    }
}

// expected output:
// java.util.ConcurrentModificationException
// java.util.ConcurrentModificationException
// java.util.ConcurrentModificationException
// java.util.ConcurrentModificationException
// java.util.ConcurrentModificationException
// java.util.ConcurrentModificationException
// [1, 2, 4]
// [1, 2, 4]
// [1, 2, 4]
// java.lang.IndexOutOfBoundsException: Index: 1 Size: 1
// java.lang.ArrayIndexOutOfBoundsException: Index 3 out of bounds for length 3
// java.lang.ArrayIndexOutOfBoundsException: Index 0 out of bounds for length 0
// NullPointerException
// NullPointerException
// java.lang.IllegalArgumentException: duplicate element: 1
// java.lang.IllegalArgumentException: duplicate key: 1
// NullPointerException
// java.lang.UnsupportedOperationException
// java.lang.UnsupportedOperationException: not supported
// true
// java.lang.UnsupportedOperationException
// java.lang.ArrayIndexOutOfBoundsException: Index 2 out of bounds for length 2
// java.lang.UnsupportedOperationException: remove
// java.lang.IndexOutOfBoundsException: Index: 0
// java.lang.IndexOutOfBoundsException: Index: 1, Size: 1
// [a, a, a]
// java.util.NoSuchElementException
// {1=2}
// java.lang.UnsupportedOperationException
// ClassCastException
// -3
// 1
// java.util.NoSuchElementException
// java.util.EmptyStackException
// NullPointerException
// java.util.NoSuchElementException
// ClassCastException
// java.lang.IllegalArgumentException: Illegal Capacity: -1
// java.lang.IndexOutOfBoundsException: Index -1 out of bounds for length 1
// java.lang.IndexOutOfBoundsException: toIndex = 1
// [SMALL, LARGE] [MEDIUM, LARGE]{SMALL=2, LARGE=1}
// null
// {a=1}
// [2, 1, 3] 3=4
// Optional[2] Optional[b]falseOptionalDouble[1.0]OptionalLong.empty
// java.util.NoSuchElementException: No value present
// java.lang.Exception: none
// 33759-
// java.lang.IndexOutOfBoundsException: Index 3 out of bounds for length 3
// java.lang.IndexOutOfBoundsException: Range [1, 1 + 3) out of bounds for length 3
// [aa, a, b, null]
