package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Supplier;

/** Makes streams from spliterators. */
public final class StreamSupport {
    private StreamSupport() {}

    private static Source marked(Source source, boolean parallel) {
        source.parallel = parallel;
        return source;
    }

    public static <T> Stream<T> stream(Spliterator<T> elements, boolean parallel) {
        return new ObjectPipe<T>(marked(Sources.<T>objects(elements), parallel));
    }

    public static <T> Stream<T> stream(
            Supplier<? extends Spliterator<T>> supplier, int characteristics, boolean parallel) {
        Objects.requireNonNull(supplier);
        return new ObjectPipe<T>(
                marked(new Sources.Deferred(() -> Sources.<T>objects(supplier.get()), characteristics), parallel));
    }

    public static IntStream intStream(Spliterator.OfInt elements, boolean parallel) {
        return new IntPipe(marked(Sources.ints(elements), parallel));
    }

    public static IntStream intStream(
            Supplier<? extends Spliterator.OfInt> supplier, int characteristics, boolean parallel) {
        Objects.requireNonNull(supplier);
        return new IntPipe(marked(new Sources.Deferred(() -> Sources.ints(supplier.get()), characteristics), parallel));
    }

    public static LongStream longStream(Spliterator.OfLong elements, boolean parallel) {
        return new LongPipe(marked(Sources.longs(elements), parallel));
    }

    public static LongStream longStream(
            Supplier<? extends Spliterator.OfLong> supplier, int characteristics, boolean parallel) {
        Objects.requireNonNull(supplier);
        return new LongPipe(
                marked(new Sources.Deferred(() -> Sources.longs(supplier.get()), characteristics), parallel));
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble elements, boolean parallel) {
        return new DoublePipe(marked(Sources.doubles(elements), parallel));
    }

    public static DoubleStream doubleStream(
            Supplier<? extends Spliterator.OfDouble> supplier, int characteristics, boolean parallel) {
        Objects.requireNonNull(supplier);
        return new DoublePipe(
                marked(new Sources.Deferred(() -> Sources.doubles(supplier.get()), characteristics), parallel));
    }
}
