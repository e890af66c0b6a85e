package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The usual ways to gather a stream's elements. */
public final class Collectors {
    private Collectors() {}

    /** A value that is replaced as elements arrive. */
    private static final class Cell<T> {
        T value;
        boolean present;

        void add(T more, BinaryOperator<T> operator) {
            value = present ? operator.apply(value, more) : more;
            present = true;
        }

        Cell<T> merge(Cell<T> other, BinaryOperator<T> operator) {
            if (other.present) {
                add(other.value, operator);
            }
            return this;
        }
    }

    private static <T, C extends Collection<T>, R> SimpleCollector<T, C, R> into(
            Supplier<C> factory, Function<C, R> finisher) {
        return new SimpleCollector<T, C, R>(factory, (all, e) -> all.add(e), (all, more) -> {
            all.addAll(more);
            return all;
        }, finisher);
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
        return Collectors.<T, C, C>into(factory, null);
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return Collectors.<T, List<T>, List<T>>into(() -> new ArrayList<T>(), null);
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return Collectors.<T, List<T>, List<T>>into(() -> new ArrayList<T>(), all -> List.<T>copyOf(all));
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return Collectors.<T, Set<T>, Set<T>>into(() -> new HashSet<T>(), null)
                .with(Collector.Characteristics.UNORDERED);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return Collectors.<T, Set<T>, Set<T>>into(() -> new HashSet<T>(), all -> Set.<T>copyOf(all))
                .with(Collector.Characteristics.UNORDERED);
    }

    public static Collector<CharSequence, ?, String> joining() {
        return new SimpleCollector<CharSequence, StringBuilder, String>(()
                                                                                -> new StringBuilder(),
                (text, e) -> text.append(e), (text, more) -> text.append(more), text -> text.toString());
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
            CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        return new SimpleCollector<CharSequence, StringJoiner, String>(
                ()
                        -> new StringJoiner(delimiter, prefix, suffix),
                (text, e) -> text.add(e), (text, more) -> text.merge(more), text -> text.toString());
    }

    /** The collector with another way in. */
    private static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> accumulator) {
        return new SimpleCollector<T, A, R>(downstream.supplier(), accumulator, downstream.combiner(),
                SimpleCollector.finishesAsIs(downstream) ? null : downstream.finisher());
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
            Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, e) -> add.accept(container, mapper.apply(e)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, e) -> {
            try (Stream<U> inner = (Stream<U>) mapper.apply(e)) {
                if (inner != null) {
                    inner.forEach(part -> add.accept(container, part));
                }
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
            Predicate<? super T> predicate, Collector<? super T, A, R> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, e) -> {
            if (predicate.test(e)) {
                add.accept(container, e);
            }
        });
    }

    public static <T, A, R, RR> Collector<T, A, RR> collectingAndThen(
            Collector<T, A, R> downstream, Function<R, RR> finisher) {
        return new SimpleCollector<T, A, RR>(downstream.supplier(), downstream.accumulator(), downstream.combiner(),
                downstream.finisher().<RR>andThen(finisher));
    }

    private static <T, R> Collector<T, ?, R> totalling(BiConsumer<long[], T> add, Function<long[], R> finisher) {
        return new SimpleCollector<T, long[], R>(
                () -> new long[1], add, (total, more) -> new long[] {total[0] + more[0]}, finisher);
    }

    public static <T> Collector<T, ?, Long> counting() {
        return Collectors.<T, Long>totalling((total, e) -> total[0]++, total -> total[0]);
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, Integer>totalling(
                (total, e) -> total[0] += mapper.applyAsInt(e), total -> (int) total[0]);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, Long>totalling((total, e) -> total[0] += mapper.applyAsLong(e), total -> total[0]);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T, Double>ofDoubles(mapper, summary -> summary.getSum());
    }

    private static <T, R> Collector<T, ?, R> ofInts(
            ToIntFunction<? super T> mapper, Function<IntSummaryStatistics, R> finisher) {
        return new SimpleCollector<T, IntSummaryStatistics, R>(()
                                                                       -> new IntSummaryStatistics(),
                (summary, e) -> summary.accept(mapper.applyAsInt(e)), (summary, more) -> {
                    summary.combine(more);
                    return summary;
                }, finisher);
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, IntSummaryStatistics>ofInts(mapper, null);
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, Double>ofInts(mapper, summary -> summary.getAverage());
    }

    private static <T, R> Collector<T, ?, R> ofLongs(
            ToLongFunction<? super T> mapper, Function<LongSummaryStatistics, R> finisher) {
        return new SimpleCollector<T, LongSummaryStatistics, R>(()
                                                                        -> new LongSummaryStatistics(),
                (summary, e) -> summary.accept(mapper.applyAsLong(e)), (summary, more) -> {
                    summary.combine(more);
                    return summary;
                }, finisher);
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, LongSummaryStatistics>ofLongs(mapper, null);
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, Double>ofLongs(mapper, summary -> summary.getAverage());
    }

    private static <T, R> Collector<T, ?, R> ofDoubles(
            ToDoubleFunction<? super T> mapper, Function<DoubleSummaryStatistics, R> finisher) {
        return new SimpleCollector<T, DoubleSummaryStatistics, R>(()
                                                                          -> new DoubleSummaryStatistics(),
                (summary, e) -> summary.accept(mapper.applyAsDouble(e)), (summary, more) -> {
                    summary.combine(more);
                    return summary;
                }, finisher);
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T, DoubleSummaryStatistics>ofDoubles(mapper, null);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T, Double>ofDoubles(mapper, summary -> summary.getAverage());
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return Collectors.<T>reducing(BinaryOperator.<T>minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return Collectors.<T>reducing(BinaryOperator.<T>maxBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return new SimpleCollector<T, Cell<T>, Optional<T>>(()
                                                                    -> new Cell<T>(),
                (cell, e)
                        -> cell.add(e, operator),
                (cell, more) -> cell.merge(more, operator), cell -> Optional.ofNullable(cell.value));
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return Collectors.<T, T>reducing(identity, e -> e, operator);
    }

    public static <T, U> Collector<T, ?, U> reducing(
            U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator) {
        Supplier<Cell<U>> start = () -> {
            Cell<U> cell = new Cell<U>();
            cell.add(identity, operator);
            return cell;
        };
        return new SimpleCollector<T, Cell<U>, U>(start,
                (cell, e)
                        -> cell.add(mapper.apply(e), operator),
                (cell, more) -> cell.merge(more, operator), cell -> cell.value);
    }

    private static <K, V, M extends Map<K, V>> BinaryOperator<M> merging(BinaryOperator<V> merge) {
        return (map, more) -> {
            for (Map.Entry<K, V> e : more.entrySet()) {
                map.merge(e.getKey(), e.getValue(), merge);
            }
            return map;
        };
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, Map<K, D>>groupingBy(classifier, () -> new HashMap<K, D>(), downstream);
    }

    /** The map holds the groups' containers until they are replaced by their results. */
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        Supplier<A> supplier = downstream.supplier();
        Function<K, A> start = key -> supplier.get();
        BiConsumer<A, ? super T> add = downstream.accumulator();
        BiConsumer<Map<K, A>, T> accumulator = (groups, e) -> {
            K key = classifier.apply(e);
            if (key == null) {
                throw new NullPointerException("element cannot be mapped to a null key");
            }
            add.accept(groups.computeIfAbsent(key, start), e);
        };
        Function<Map<K, A>, M> finisher = groups -> {
            groups.replaceAll((key, container) -> (A) downstream.finisher().apply(container));
            return (M) groups;
        };
        return new SimpleCollector<T, Map<K, A>, M>(()
                                                            -> (Map<K, A>) factory.get(),
                accumulator, Collectors.<K, A, Map<K, A>>merging(downstream.combiner()),
                SimpleCollector.finishesAsIs(downstream) ? null : finisher);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingByConcurrent(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, ConcurrentMap<K, D>>groupingBy(
                classifier, () -> new ConcurrentHashMap<K, D>(), downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, M>groupingBy(classifier, factory, downstream);
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate) {
        return partitioningBy(predicate, Collectors.<T>toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> predicate, Collector<? super T, A, D> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return Collectors.<T, A, A, D, D, Map<Boolean, D>>paired(
                downstream, downstream, (pair, e) -> add.accept((A) pair[predicate.test(e) ? 1 : 0], e), (no, yes) -> {
                    Map<Boolean, D> parts = new HashMap<Boolean, D>();
                    parts.put(false, no);
                    parts.put(true, yes);
                    return Collections.unmodifiableMap(parts);
                });
    }

    public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> first,
            Collector<? super T, ?, R2> second, BiFunction<? super R1, ? super R2, R> merger) {
        Collector<T, Object, R1> a = (Collector<T, Object, R1>) Objects.requireNonNull(first, "downstream1");
        Collector<T, Object, R2> b = (Collector<T, Object, R2>) Objects.requireNonNull(second, "downstream2");
        Objects.requireNonNull(merger, "merger");
        return Collectors.<T, Object, Object, R1, R2, R>paired(a, b, (pair, e) -> {
            a.accumulator().accept(pair[0], e);
            b.accumulator().accept(pair[1], e);
        }, merger);
    }

    /** Keeps the containers of two collectors side by side. */
    private static <T, A, B, R1, R2, R> Collector<T, ?, R> paired(Collector<?, A, R1> a, Collector<?, B, R2> b,
            BiConsumer<Object[], T> accumulator, BiFunction<? super R1, ? super R2, R> merger) {
        Supplier<Object[]> start = () -> new Object[] {a.supplier().get(), b.supplier().get()};
        BinaryOperator<Object[]> combiner = (pair, more) -> {
            pair[0] = a.combiner().apply((A) pair[0], (A) more[0]);
            pair[1] = b.combiner().apply((B) pair[1], (B) more[1]);
            return pair;
        };
        Function<Object[], R> finisher =
                pair -> merger.apply(a.finisher().apply((A) pair[0]), b.finisher().apply((B) pair[1]));
        return new SimpleCollector<T, Object[], R>(start, accumulator, combiner, finisher);
    }

    private static <K, V> void putUnique(Map<K, V> map, K key, V value) {
        V old = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (old != null) {
            throw new IllegalStateException(
                    "Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")");
        }
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, M, M> toUniqueKeys(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, Supplier<M> factory) {
        return new SimpleCollector<T, M, M>(
                factory, (map, e) -> Collectors.<K, U>putUnique(map, key.apply(e), value.apply(e)), (map, more) -> {
                    more.forEach((k, v) -> Collectors.<K, U>putUnique(map, k, v));
                    return map;
                }, null);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return Collectors.<T, K, U, Map<K, U>>toUniqueKeys(key, value, () -> new HashMap<K, U>());
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge) {
        return Collectors.<T, K, U, Map<K, U>>toMap(key, value, merge, () -> new HashMap<K, U>());
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value, BinaryOperator<U> merge, Supplier<M> factory) {
        return new SimpleCollector<T, M, M>(factory,
                (map, e) -> map.merge(key.apply(e), value.apply(e), merge), Collectors.<K, U, M>merging(merge), null);
    }

    private static <T, A, K, U> Collector<T, ?, Map<K, U>> frozen(Collector<T, A, Map<K, U>> collector) {
        return Collectors.<T, A, Map<K, U>, Map<K, U>>collectingAndThen(collector, map -> Map.<K, U>copyOf(map));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return frozen(Collectors.<T, K, U>toMap(key, value));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge) {
        return frozen(Collectors.<T, K, U>toMap(key, value, merge));
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return Collectors.<T, K, U, ConcurrentMap<K, U>>toUniqueKeys(key, value, () -> new ConcurrentHashMap<K, U>());
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge) {
        return Collectors.<T, K, U, ConcurrentMap<K, U>>toMap(key, value, merge, () -> new ConcurrentHashMap<K, U>());
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge,
            Supplier<M> factory) {
        return Collectors.<T, K, U, M>toMap(key, value, merge, factory);
    }
}
