// Type arguments inferred from arguments, targets and nested calls (JLS 18).
import java.util.*;
import java.util.function.*;

public class Inference {
    record Pair<A, B>(A a, B b) {
        static <A, B> Pair<A, B> of(A a, B b) {
            return new Pair<>(a, b);
        }

        Pair<B, A> swap() {
            return of(b, a);
        }
    }

    static <T> T id(T t) {
        return t;
    }

    static <T> T pick(T a, T b) {
        return b;
    }

    static <T, C extends Collection<T>> C into(Supplier<C> make, T item) {
        C c = make.get();
        c.add(item);
        return c;
    }

    static <A, B, C> Function<A, C> compose(Function<A, B> f, Function<? super B, ? extends C> g) {
        return a -> g.apply(f.apply(a));
    }

    static <T, R> R fold(List<? extends T> items, R start, BiFunction<R, ? super T, R> f) {
        for (T t : items) {
            start = f.apply(start, t);
        }
        return start;
    }

    static <K extends Comparable<? super K>, V> SortedMap<K, List<V>> index(List<V> items, Function<V, K> key) {
        SortedMap<K, List<V>> map = new TreeMap<>();
        items.forEach(item -> map.computeIfAbsent(key.apply(item), k -> new ArrayList<>()).add(item));
        return map;
    }

    static int count(List<List<String>> lists) {
        return lists.size();
    }

    static <T> T make(Supplier<? extends T> s) {
        return s.get();
    }

    public static void main(String[] args) {
        long widened = id(id(1)) + id('a');
        double real = id(2);
        List<Number> numbers = Arrays.asList(1, 2.5);
        List<? extends Comparable<?>> mixed = List.of(1, "s");
        System.out.println(widened + " " + real + " " + numbers + mixed + pick(1, 2.5).intValue()
                + pick("s", new StringBuilder("sb")).length());
        System.out.println(pick(new ArrayList<String>(), new TreeSet<>(Set.of("t"))).iterator().next().length());
        System.out.println(into(TreeSet::new, "x").first().length() + into(() -> new ArrayDeque<>(), 4).peek());
        System.out.println(compose((String s) -> s.length(), n -> n * 0.5).andThen(d -> d.intValue()).apply("abcde"));
        System.out.println(fold(List.of("a", "bb"), 0, (n, s) -> n + s.length()) + " "
                + fold(List.of(1, 2), new StringBuilder(), StringBuilder::append).reverse());
        System.out.println(index(List.of("bb", "a", "cc"), String::length).get(2).get(1).charAt(0));
        System.out.println(count(List.of(new ArrayList<>(), Collections.emptyList(), id(List.of()))));
        Pair<List<String>, Map<String, Pair<Integer, Long>>> nested =
                Pair.of(new ArrayList<>(), new HashMap<>(Map.of("k", Pair.of(1, 2L))));
        System.out.println(nested.swap().a().get("k").swap().a() + 1);
        Function<String, Integer> viaId = id(s -> s.length());
        Supplier<Supplier<List<String>>> layers = make(() -> () -> ArrayList::new);
        System.out.println(
                viaId.apply("abc") + " " + layers.get().get() + make(() -> make(() -> make(() -> "deep"))).length());
        Optional<List<Integer>> optional = Optional.of("1")
                                                   .map(Integer::parseInt)
                                                   .flatMap(n -> n > 0 ? Optional.of(List.of(n)) : Optional.empty());
        System.out.println(
                optional.orElseGet(ArrayList::new) + " " + Objects.requireNonNullElse(null, "else").length());
        List<Map.Entry<String, Integer>> entries =
                new ArrayList<>(List.of(Map.entry("a", 2), Map.entry("b", 2), Map.entry("c", 3)));
        entries.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(
                Map.Entry::getKey, Comparator.reverseOrder()));
        System.out.println(entries);
        entries.sort(Collections.reverseOrder(Comparator.comparing(e -> e.getKey())));
        System.out.println(entries);
    }
}

// expected output:
// 98 2.0 [1, 2.5][1, s]22
// 1
// 5
// 2
// 3 21
// c
// 3
// 3
// 3 []4
// [1] 4
// [c=3, b=2, a=2]
// [c=3, b=2, a=2]
