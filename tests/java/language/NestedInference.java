import java.util.*;
import java.util.function.*;

// Overloads that are told apart only by what a lambda inside a nested generic call returns.
public class NestedInference {
    static String same(int a, Integer b) { return "int " + b; }
    static String same(long a, Long b) { return "long " + b; }
    static <T> T get(Supplier<T> supplier) { return supplier.get(); }
    static <T, R> R apply(T value, Function<? super T, ? extends R> function) { return function.apply(value); }

    static String from(Iterable<Integer> values) { return "iterable"; }
    static String from(Supplier<? extends Iterable<Integer>> values) { return "supplier " + values.get(); }

    static <U> List<U> flatten(Supplier<? extends Iterable<? extends U>> source) {
        List<U> all = new ArrayList<>();
        source.get().forEach(all::add);
        return all;
    }

    static <U> List<U> viaWildcard(Supplier<? extends Iterable<? extends U>> source) {
        return flatten(source).subList(0, 1);
    }

    static <T extends Throwable> T cause() { return null; }
    static String show(Object value) { return "object"; }
    static String show(Byte value) { return "byte"; }
    static String show(char[] value) { return "chars"; }

    @SuppressWarnings("unchecked")
    static <T> Predicate<T>[] narrow(Predicate<? super T>[] tests) { return (Predicate<T>[]) tests; }
    static <T> int count(Predicate<? super T>[] tests) {
        tests = narrow(tests);
        return tests.length;
    }

    public static void main(String[] args) {
        System.out.println(same(1, get(() -> 2)));
        System.out.println(same(1, get(() -> 3L)));
        System.out.println(same(1, apply("four", String::length)));
        System.out.println(from(() -> Arrays.asList(5, 6)));
        System.out.println(viaWildcard(() -> List.of("seven", "eight")));
        System.out.println(show(cause()));
        System.out.println(count(new Predicate[2]));
    }
}

// expected output:
// int 2
// long 3
// int 4
// supplier [5, 6]
// [seven]
// object
// 2
