// Capture, recursive bounds and inference through wildcards.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class WildcardInference {
    static abstract class Node<N extends Node<N>> implements Comparable<N> {
        int rank;

        public int compareTo(N other) {
            return rank - other.rank;
        }

        N self() {
            return null;
        }
    }

    static class Leaf extends Node<Leaf> {
        Leaf self() {
            return this;
        }
    }

    interface Visitor<R, X extends Exception> {
        R visit(int n) throws X;
    }

    static <R, X extends Exception> R accept(Visitor<R, X> v) throws X {
        return v.visit(2);
    }

    static <T> List<? super T>[] copy(List<? super T>[] lists) {
        return lists.clone();
    }

    static <T> void move(List<? extends T> from, List<? super T> to) {
        to.addAll(from);
    }

    static <T extends Comparable<? super T>> Optional<T> top(Stream<? extends T> all) {
        return all.map(t -> (T) t).max(Comparator.naturalOrder());
    }

    static <K, V extends Collection<? extends K>> int sizes(Map<? extends K, ? extends V> map) {
        int n = 0;
        for (Map.Entry<? extends K, ? extends V> e : map.entrySet()) {
            n += e.getValue().size();
        }
        return n;
    }

    static <E extends Enum<E> & Supplier<String>> String all(Class<E> type) {
        return EnumSet.allOf(type).stream().map(Supplier::get).collect(Collectors.joining());
    }

    enum Letter implements Supplier<String> {
        A,
        B;
        public String get() {
            return name();
        }
    }

    static <T> Predicate<T> any(List<? extends Predicate<? super T>> all) {
        return t -> all.stream().anyMatch(p -> p.test(t));
    }

    static <T, U extends T> T up(U u, Class<T> type) {
        return type.cast(u);
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Node<?> node = new Leaf();
        System.out.println(node.self().self().rank + accept(n -> n * 2) + accept(Integer::toBinaryString));
        List<? super Integer>[] lists = copy(new List[] {new ArrayList<Number>()});
        move(List.of(1, 2), lists[0]);
        System.out.println(lists[0] + " " + top(Stream.of(3, 8)).get().intValue()
                + sizes(Map.of("k", List.of("a", "b"))) + all(Letter.class));
        Predicate<CharSequence> empty = CharSequence::isEmpty;
        Predicate<Object> nothing = Objects::isNull;
        System.out.println(WildcardInference.<String>any(List.of(empty, nothing)).negate().test("s") + " "
                + up(1, Number.class).doubleValue());
        Class<? extends Enum> raw = Letter.class;
        Object constant = Enum.valueOf(raw, "B");
        List<? extends Map<String, ? extends Number>> maps = List.of(Map.of("x", 1.5));
        System.out.println(constant + " "
                + maps.stream().flatMap(m -> m.values().stream()).mapToDouble(Number::doubleValue).sum());
        Map<Class<?>, List<? extends Comparable<?>>> byType = new LinkedHashMap<>();
        byType.put(String.class, Arrays.asList("s"));
        byType.computeIfAbsent(Integer.class, k -> Arrays.asList(1, 2));
        byType.forEach((type, values) -> values.forEach(v -> System.out.println(type.getSimpleName() + v)));
        Comparator<? super List<String>> bySize = Comparator.comparing(List::size);
        Function<? super String, ? extends List<? extends CharSequence>> wrap = List::of;
        System.out.println(bySize.compare(List.of("a"), List.of()) + " " + wrap.apply("abc").get(0).length());
        List<Supplier<? extends Number>> suppliers = List.of(() -> 1, () -> 2.5);
        System.out.println(suppliers.stream().map(Supplier::get).map(Number::intValue).reduce(0, Integer::sum));
        var mixed =
                Stream.of(List.of(1), Set.of("s")).flatMap(Collection::stream).map(Object::toString).sorted().toList();
        long widened = Stream.of(1).map(n -> n > 0 ? n : null).findFirst().orElse(0);
        char letter = Optional.of('c').map(c -> c).orElseThrow();
        System.out.println(mixed + " " + widened + letter + Math.max(Collections.max(List.of(1)), 2L)
                + String.valueOf(Optional.of(3).get()));
    }
}

// expected output:
// 410
// [1, 2] 82AB
// true 1.0
// B 1.5
// Strings
// Integer1
// Integer2
// 1 3
// 3
// [1, s] 1c23
