package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A lazy sequence of {@code int} values. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate predicate);
    IntStream map(IntUnaryOperator mapper);
    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);
    LongStream mapToLong(IntToLongFunction mapper);
    DoubleStream mapToDouble(IntToDoubleFunction mapper);
    LongStream asLongStream();
    DoubleStream asDoubleStream();
    Stream<Integer> boxed();
    IntStream flatMap(IntFunction<? extends IntStream> mapper);

    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(e -> {
            Builder results = builder();
            mapper.accept(e, results);
            return results.build();
        });
    }

    IntStream distinct();
    IntStream sorted();
    IntStream peek(IntConsumer action);
    IntStream limit(long count);
    IntStream skip(long count);

    default IntStream takeWhile(IntPredicate predicate) {
        return IntPipe.view(this).takeWhile(predicate);
    }

    default IntStream dropWhile(IntPredicate predicate) {
        return IntPipe.view(this).dropWhile(predicate);
    }

    void forEach(IntConsumer action);
    void forEachOrdered(IntConsumer action);
    int[] toArray();
    int reduce(int identity, IntBinaryOperator operator);
    OptionalInt reduce(IntBinaryOperator operator);
    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);
    int sum();
    OptionalInt min();
    OptionalInt max();
    long count();
    OptionalDouble average();
    IntSummaryStatistics summaryStatistics();
    boolean anyMatch(IntPredicate predicate);
    boolean allMatch(IntPredicate predicate);
    boolean noneMatch(IntPredicate predicate);
    OptionalInt findFirst();
    OptionalInt findAny();
    IntStream sequential();
    IntStream parallel();
    PrimitiveIterator.OfInt iterator();
    Spliterator.OfInt spliterator();

    static Builder builder() {
        return new Builders.OfInt();
    }

    static IntStream empty() {
        return of(new int[0]);
    }

    static IntStream of(int value) {
        return of(new int[] {value});
    }

    static IntStream of(int... values) {
        return Arrays.stream(values);
    }

    static IntStream iterate(int seed, IntUnaryOperator next) {
        return IntPipe.iterate(seed, null, next);
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        return IntPipe.iterate(seed, Objects.requireNonNull(hasNext), next);
    }

    static IntStream generate(IntSupplier supplier) {
        return IntPipe.generate(supplier);
    }

    static IntStream range(int from, int to) {
        return new IntPipe(new Sources.Range(from, to - 1L, from >= to));
    }

    static IntStream rangeClosed(int from, int to) {
        return new IntPipe(new Sources.Range(from, to, from > to));
    }

    static IntStream concat(IntStream a, IntStream b) {
        return IntPipe.view(a).followedBy(IntPipe.view(b));
    }

    /** Gathers values, then gives a stream of them. */
    interface Builder extends IntConsumer {
        void accept(int value);

        default Builder add(int value) {
            accept(value);
            return this;
        }

        IntStream build();
    }
    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int value, IntConsumer results);
    }
}
