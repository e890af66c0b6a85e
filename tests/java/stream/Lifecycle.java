// Primitive streams, endless sources, iterators, spliterators, closing and misuse.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

public class Lifecycle {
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

    static Object twice() {
        Stream<Integer> s = Stream.of(1);
        s.count();
        return s.count();
    }

    static Object closed() {
        List<String> log = new ArrayList<>();
        try (IntStream s = IntStream.of(1).onClose(() -> log.add("a")).map(e -> e).onClose(() -> log.add("b"))) {
            log.add("sum " + s.sum());
        }
        return log;
    }

    static Object changed() {
        List<Integer> list = new ArrayList<>(List.of(1, 2));
        list.stream().forEach(list::add);
        return list;
    }

    static Object boundLate() {
        List<Integer> list = new ArrayList<>();
        Stream<Integer> s = list.stream();
        list.add(1);
        return s.toList();
    }

    static Object split(Spliterator<Integer> rest) {
        Spliterator<Integer> first = rest.trySplit();
        return StreamSupport.stream(first, false).toList() + " " + StreamSupport.stream(rest, false).toList();
    }

    public static void main(String[] args) {
        show(() -> twice());
        show(() -> closed());
        show(() -> changed());
        show(() -> boundLate());
        show(() -> split(new ArrayList<>(List.of(1, 2, 3, 4, 5)).spliterator()));
        show(() -> split(Arrays.spliterator(new int[] {1, 2, 3})));
        show(() -> Stream.of(1).limit(-1));
        show(() -> Stream.of((Object) null).findFirst());
        show(() -> IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).asLongStream().sum());
        show(() -> IntStream.range(Integer.MIN_VALUE, Integer.MAX_VALUE).count());
        show(() -> LongStream.range(0, Long.MAX_VALUE).skip(3).findFirst());
        show(() -> IntStream.range(5, 5).max());
        show(() -> IntStream.of(Integer.MAX_VALUE, 1).sum());
        show(() -> LongStream.iterate(1, e -> e * 3).takeWhile(e -> e < 100).summaryStatistics());
        show(() -> DoubleStream.generate(() -> 0.1).limit(10).sum());
        show(() -> DoubleStream.of(1, Double.POSITIVE_INFINITY).sum());
        show(() -> DoubleStream.of(0.0, Double.NaN, -0.0, 0.0).distinct().sorted().boxed().toList());
        show(() -> DoubleStream.empty().average());
        show(() -> Stream.of(1, 2).flatMap(e -> Stream.generate(() -> e)).limit(3).toList());
        show(() -> Stream.iterate(0, e -> e + 1).filter(e -> e > 9).iterator().next());
        show(() -> IntStream.range(0, 3).iterator().nextInt());
        show(()
                        -> Stream.of(1, 2)
                                .<String>mapMulti((e, out) -> {
                                    out.accept("a" + e);
                                    out.accept("b");
                                })
                                .toList());
        show(()
                        -> IntStream.concat(IntStream.builder().add(4).add(2).build(), IntStream.range(0, 2))
                                .flatMap(e -> IntStream.range(0, e))
                                .boxed()
                                .toList());
        show(()
                        -> IntStream.range(0, 100).parallel().filter(e -> e % 2 == 0).sum() + " "
                        + List.of(1).parallelStream().isParallel());
        show(()
                        -> IntStream.of(97, 98).collect(
                                StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append));
    }
}

// expected output:
// java.lang.IllegalStateException: stream has already been operated upon or closed
// [sum 1, a, b]
// java.util.ConcurrentModificationException
// [1]
// [1, 2] [3, 4, 5]
// [1] [2, 3]
// java.lang.IllegalArgumentException: -1
// NullPointerException
// 4294967293
// 4294967295
// OptionalLong[3]
// OptionalInt.empty
// -2147483648
// LongSummaryStatistics{count=5, sum=121, min=1, average=24.200000, max=81}
// 1.0
// Infinity
// [-0.0, 0.0, NaN]
// OptionalDouble.empty
// [1, 1, 1]
// 10
// 0
// [a1, b, a2, b]
// [0, 1, 2, 3, 0, 1, 0]
// 2450 true
// ab
