package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A lazy sequence of {@code long} values. */
public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate predicate);
    LongStream map(LongUnaryOperator mapper);
    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);
    IntStream mapToInt(LongToIntFunction mapper);
    DoubleStream mapToDouble(LongToDoubleFunction mapper);
    DoubleStream asDoubleStream();
    Stream<Long> boxed();
    LongStream flatMap(LongFunction<? extends LongStream> mapper);

    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(e -> {
            Builder results = builder();
            mapper.accept(e, results);
            return results.build();
        });
    }

    LongStream distinct();
    LongStream sorted();
    LongStream peek(LongConsumer action);
    LongStream limit(long count);
    LongStream skip(long count);

    default LongStream takeWhile(LongPredicate predicate) {
        return LongPipe.view(this).takeWhile(predicate);
    }

    default LongStream dropWhile(LongPredicate predicate) {
        return LongPipe.view(this).dropWhile(predicate);
    }

    void forEach(LongConsumer action);
    void forEachOrdered(LongConsumer action);
    long[] toArray();
    long reduce(long identity, LongBinaryOperator operator);
    OptionalLong reduce(LongBinaryOperator operator);
    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);
    long sum();
    OptionalLong min();
    OptionalLong max();
    long count();
    OptionalDouble average();
    LongSummaryStatistics summaryStatistics();
    boolean anyMatch(LongPredicate predicate);
    boolean allMatch(LongPredicate predicate);
    boolean noneMatch(LongPredicate predicate);
    OptionalLong findFirst();
    OptionalLong findAny();
    LongStream sequential();
    LongStream parallel();
    PrimitiveIterator.OfLong iterator();
    Spliterator.OfLong spliterator();

    static Builder builder() {
        return new Builders.OfLong();
    }

    static LongStream empty() {
        return of(new long[0]);
    }

    static LongStream of(long value) {
        return of(new long[] {value});
    }

    static LongStream of(long... values) {
        return Arrays.stream(values);
    }

    static LongStream iterate(long seed, LongUnaryOperator next) {
        return LongPipe.iterate(seed, null, next);
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        return LongPipe.iterate(seed, Objects.requireNonNull(hasNext), next);
    }

    static LongStream generate(LongSupplier supplier) {
        return LongPipe.generate(supplier);
    }

    static LongStream range(long from, long to) {
        return new LongPipe(new Sources.Range(from, to - 1, from >= to));
    }

    static LongStream rangeClosed(long from, long to) {
        return new LongPipe(new Sources.Range(from, to, from > to));
    }

    static LongStream concat(LongStream a, LongStream b) {
        return LongPipe.view(a).followedBy(LongPipe.view(b));
    }

    /** Gathers values, then gives a stream of them. */
    interface Builder extends LongConsumer {
        void accept(long value);

        default Builder add(long value) {
            accept(value);
            return this;
        }

        LongStream build();
    }
    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long value, LongConsumer results);
    }
}
