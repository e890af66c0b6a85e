package java.util.stream;

import brvm.util.Elements;
import brvm.util.ImmutableList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** A lazy sequence of objects. */
public interface Stream<T> extends BaseStream<T, Stream<T>> {
    Stream<T> filter(Predicate<? super T> predicate);
    <R> Stream<R> map(Function<? super T, ? extends R> mapper);
    <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper);

    default<R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        Objects.requireNonNull(mapper);
        return this.<R>flatMap(e -> {
            Builder<R> results = builder();
            mapper.accept(e, results);
            return results.build();
        });
    }

    IntStream mapToInt(ToIntFunction<? super T> mapper);
    IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper);

    default IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return flatMapToInt(e -> {
            IntStream.Builder results = IntStream.builder();
            mapper.accept(e, results);
            return results.build();
        });
    }

    LongStream mapToLong(ToLongFunction<? super T> mapper);
    LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper);

    default LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return flatMapToLong(e -> {
            LongStream.Builder results = LongStream.builder();
            mapper.accept(e, results);
            return results.build();
        });
    }

    DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper);
    DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper);

    default DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        Objects.requireNonNull(mapper);
        return flatMapToDouble(e -> {
            DoubleStream.Builder results = DoubleStream.builder();
            mapper.accept(e, results);
            return results.build();
        });
    }

    Stream<T> distinct();
    Stream<T> sorted();
    Stream<T> sorted(Comparator<? super T> order);
    Stream<T> peek(Consumer<? super T> action);
    Stream<T> limit(long count);
    Stream<T> skip(long count);

    default Stream<T> takeWhile(Predicate<? super T> predicate) {
        return ObjectPipe.<T>view(this).takeWhile(predicate);
    }

    default Stream<T> dropWhile(Predicate<? super T> predicate) {
        return ObjectPipe.<T>view(this).dropWhile(predicate);
    }

    default<R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return ObjectPipe.<T>view(this).gather(gatherer);
    }

    void forEach(Consumer<? super T> action);
    void forEachOrdered(Consumer<? super T> action);
    Object[] toArray();
    <A> A[] toArray(IntFunction<A[]> generator);
    T reduce(T identity, BinaryOperator<T> operator);
    Optional<T> reduce(BinaryOperator<T> operator);
    <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);
    <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner);
    <R, A> R collect(Collector<? super T, A, R> collector);

    default List<T> toList() {
        return new ImmutableList<T>(Elements.copy(toArray()), true);
    }

    Optional<T> min(Comparator<? super T> order);
    Optional<T> max(Comparator<? super T> order);
    long count();
    boolean anyMatch(Predicate<? super T> predicate);
    boolean allMatch(Predicate<? super T> predicate);
    boolean noneMatch(Predicate<? super T> predicate);
    Optional<T> findFirst();
    Optional<T> findAny();

    static <T> Builder<T> builder() {
        return new Builders.OfObject<T>();
    }

    static <T> Stream<T> empty() {
        return StreamSupport.stream(Spliterators.<T>emptySpliterator(), false);
    }

    static <T> Stream<T> of(T value) {
        return Arrays.<T>stream((T[]) new Object[] {value});
    }

    static <T> Stream<T> ofNullable(T value) {
        return value == null ? Stream.<T>empty() : Stream.<T>of(value);
    }

    @SafeVarargs
    static <T> Stream<T> of(T... values) {
        return Arrays.<T>stream(values);
    }

    static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
        return ObjectPipe.<T>iterate(seed, null, next);
    }

    static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        Objects.requireNonNull(hasNext);
        return ObjectPipe.<T>iterate(seed, hasNext, next);
    }

    static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        return ObjectPipe.<T>generate(supplier);
    }

    static <T> Stream<T> concat(Stream<? extends T> a, Stream<? extends T> b) {
        return ObjectPipe.<T>view(a).followedBy(ObjectPipe.<T>view(b));
    }

    /** Gathers elements, then gives a stream of them. */
    interface Builder<T> extends Consumer<T> {
        void accept(T value);

        default Builder<T> add(T value) {
            accept(value);
            return this;
        }

        Stream<T> build();
    }
}
