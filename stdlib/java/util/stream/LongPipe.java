package java.util.stream;

import brvm.util.PrimitiveArrays;
import brvm.util.Unboxed;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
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

/** A stage of a stream of {@code long} values. */
final class LongPipe extends Pipe<Long, LongStream> implements LongStream {
    LongPipe(Source source) {
        super(source);
    }

    LongPipe(Pipe<?, ?> before, int kept, Flow flow) {
        super(before, kept, flow);
    }

    /** The stream itself, unless it is a program's own implementation. */
    static LongPipe view(LongStream stream) {
        if (stream instanceof LongPipe pipe) {
            return pipe;
        }
        Source source = Sources.longs(stream.spliterator());
        source.closer = stream::close;
        return new LongPipe(source);
    }

    /** Endless if {@code hasNext} is null. */
    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        Objects.requireNonNull(next);
        return new LongPipe(new Source() {
            private long last;
            private boolean begun;
            public boolean advance() {
                last = begun ? next.applyAsLong(last) : seed;
                begun = true;
                whole = last;
                return hasNext == null || hasNext.test(last);
            }
        });
    }

    static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new LongPipe(new Source() {
            public boolean advance() {
                whole = supplier.getAsLong();
                return true;
            }
        });
    }

    LongStream followedBy(LongPipe second) {
        return new LongPipe(new Sources.Concatenation(this, second));
    }

    Pipe<Long, LongStream> then(int kept, Flow next) {
        return new LongPipe(this, kept, next);
    }

    private long value() {
        return source.whole;
    }

    Pipe<Long, LongStream> over(Source other) {
        return new LongPipe(other);
    }

    Long current() {
        return value();
    }

    public PrimitiveIterator.OfLong iterator() {
        return Spliterators.iterator(spliterator());
    }

    public Spliterator.OfLong spliterator() {
        return Unboxed.longs(boxes());
    }

    public LongStream filter(LongPredicate predicate) {
        Objects.requireNonNull(predicate);
        Flow before = flow;
        Source at = source;
        return new LongPipe(this, FILTERED, () -> {
            while (before.advance()) {
                if (predicate.test(at.whole)) {
                    return true;
                }
            }
            return false;
        });
    }

    public LongStream map(LongUnaryOperator mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new LongPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsLong(at.whole);
            return true;
        });
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<U>(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = mapper.apply(at.whole);
            return true;
        });
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new IntPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsInt(at.whole);
            return true;
        });
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new DoublePipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.real = mapper.applyAsDouble(at.whole);
            return true;
        });
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(e -> e);
    }

    public Stream<Long> boxed() {
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<Long>(this, UNCHANGED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = Long.valueOf(at.whole);
            return true;
        });
    }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        Objects.requireNonNull(mapper);
        return new LongPipe(this, FLATTENED, flattened(() -> {
            LongStream inner = mapper.apply(value());
            return inner == null ? null : view(inner);
        }));
    }

    public LongStream sorted() {
        return inOrder(this::sort);
    }

    private Flow sort() {
        long[] all = drain();
        PrimitiveArrays.sort(all, 0, all.length);
        Source at = source;
        return new Flow() {
            private int position;
            public boolean advance() {
                if (position == all.length) {
                    return false;
                }
                at.whole = all[position++];
                return true;
            }
        };
    }

    private long[] drain() {
        long[] all = new long[capacity()];
        int count = 0;
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            if (count == all.length) {
                all = Arrays.copyOf(all, 2 * count + 1);
            }
            all[count++] = at.whole;
        }
        return count == all.length ? all : Arrays.copyOf(all, count);
    }

    public LongStream peek(LongConsumer action) {
        Objects.requireNonNull(action);
        return new LongPipe(this, UNCHANGED, () -> {
            if (!flow.advance()) {
                return false;
            }
            action.accept(value());
            return true;
        });
    }

    public LongStream takeWhile(LongPredicate predicate) {
        Objects.requireNonNull(predicate);
        return whileTrue(() -> predicate.test(value()));
    }

    public LongStream dropWhile(LongPredicate predicate) {
        Objects.requireNonNull(predicate);
        return onceFalse(() -> predicate.test(value()));
    }

    public void forEach(LongConsumer action) {
        Flow elements = claim(action);
        Source at = source;
        while (elements.advance()) {
            action.accept(at.whole);
        }
    }

    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    public long[] toArray() {
        claim();
        return drain();
    }

    private long fold(long result, LongBinaryOperator operator) {
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            result = operator.applyAsLong(result, at.whole);
        }
        return result;
    }

    public long reduce(long identity, LongBinaryOperator operator) {
        claim(operator);
        return fold(identity, operator);
    }

    public OptionalLong reduce(LongBinaryOperator operator) {
        return claim(operator).advance() ? OptionalLong.of(fold(value(), operator)) : OptionalLong.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        Flow elements = claim(accumulator);
        Source at = source;
        R container = supplier.get();
        while (elements.advance()) {
            accumulator.accept(container, at.whole);
        }
        return container;
    }

    public long sum() {
        Flow elements = claim();
        Source at = source;
        long sum = 0;
        while (elements.advance()) {
            sum += at.whole;
        }
        return sum;
    }

    public OptionalLong min() {
        return reduce((a, b) -> Math.min(a, b));
    }

    public OptionalLong max() {
        return reduce((a, b) -> Math.max(a, b));
    }

    public OptionalDouble average() {
        LongSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        forEach(summary);
        return summary;
    }

    public boolean anyMatch(LongPredicate predicate) {
        Source at = source;
        return finds(predicate, true, () -> predicate.test(at.whole));
    }

    public boolean allMatch(LongPredicate predicate) {
        Source at = source;
        return !finds(predicate, false, () -> predicate.test(at.whole));
    }

    public boolean noneMatch(LongPredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalLong findFirst() {
        return first() ? OptionalLong.of(value()) : OptionalLong.empty();
    }

    public OptionalLong findAny() {
        return findFirst();
    }
}
