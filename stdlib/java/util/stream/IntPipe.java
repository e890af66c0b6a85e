package java.util.stream;

import brvm.util.PrimitiveArrays;
import brvm.util.Unboxed;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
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

/** A stage of a stream of {@code int} values. */
final class IntPipe extends Pipe<Integer, IntStream> implements IntStream {
    IntPipe(Source source) {
        super(source);
    }

    IntPipe(Pipe<?, ?> before, int kept, Flow flow) {
        super(before, kept, flow);
    }

    /** The stream itself, unless it is a program's own implementation. */
    static IntPipe view(IntStream stream) {
        if (stream instanceof IntPipe pipe) {
            return pipe;
        }
        Source source = Sources.ints(stream.spliterator());
        source.closer = stream::close;
        return new IntPipe(source);
    }

    /** Endless if {@code hasNext} is null. */
    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        Objects.requireNonNull(next);
        return new IntPipe(new Source() {
            private int last;
            private boolean begun;
            public boolean advance() {
                last = begun ? next.applyAsInt(last) : seed;
                begun = true;
                whole = last;
                return hasNext == null || hasNext.test(last);
            }
        });
    }

    static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new IntPipe(new Source() {
            public boolean advance() {
                whole = supplier.getAsInt();
                return true;
            }
        });
    }

    IntStream followedBy(IntPipe second) {
        return new IntPipe(new Sources.Concatenation(this, second));
    }

    Pipe<Integer, IntStream> then(int kept, Flow next) {
        return new IntPipe(this, kept, next);
    }

    private int value() {
        return (int) source.whole;
    }

    Pipe<Integer, IntStream> over(Source other) {
        return new IntPipe(other);
    }

    Integer current() {
        return value();
    }

    public PrimitiveIterator.OfInt iterator() {
        return Spliterators.iterator(spliterator());
    }

    public Spliterator.OfInt spliterator() {
        return Unboxed.ints(boxes());
    }

    public IntStream filter(IntPredicate predicate) {
        Objects.requireNonNull(predicate);
        Flow before = flow;
        Source at = source;
        return new IntPipe(this, FILTERED, () -> {
            while (before.advance()) {
                if (predicate.test((int) at.whole)) {
                    return true;
                }
            }
            return false;
        });
    }

    public IntStream map(IntUnaryOperator mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new IntPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsInt((int) at.whole);
            return true;
        });
    }

    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<U>(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = mapper.apply((int) at.whole);
            return true;
        });
    }

    public LongStream mapToLong(IntToLongFunction mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new LongPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsLong((int) at.whole);
            return true;
        });
    }

    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new DoublePipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.real = mapper.applyAsDouble((int) at.whole);
            return true;
        });
    }

    public LongStream asLongStream() {
        return new LongPipe(this, UNCHANGED, flow);
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(e -> e);
    }

    public Stream<Integer> boxed() {
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<Integer>(this, UNCHANGED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = Integer.valueOf((int) at.whole);
            return true;
        });
    }

    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        Objects.requireNonNull(mapper);
        return new IntPipe(this, FLATTENED, flattened(() -> {
            IntStream inner = mapper.apply(value());
            return inner == null ? null : view(inner);
        }));
    }

    public IntStream sorted() {
        return inOrder(this::sort);
    }

    private Flow sort() {
        int[] all = drain();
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

    private int[] drain() {
        int[] all = new int[capacity()];
        int count = 0;
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            if (count == all.length) {
                all = Arrays.copyOf(all, 2 * count + 1);
            }
            all[count++] = (int) at.whole;
        }
        return count == all.length ? all : Arrays.copyOf(all, count);
    }

    public IntStream peek(IntConsumer action) {
        Objects.requireNonNull(action);
        return new IntPipe(this, UNCHANGED, () -> {
            if (!flow.advance()) {
                return false;
            }
            action.accept(value());
            return true;
        });
    }

    public IntStream takeWhile(IntPredicate predicate) {
        Objects.requireNonNull(predicate);
        return whileTrue(() -> predicate.test(value()));
    }

    public IntStream dropWhile(IntPredicate predicate) {
        Objects.requireNonNull(predicate);
        return onceFalse(() -> predicate.test(value()));
    }

    public void forEach(IntConsumer action) {
        Flow elements = claim(action);
        Source at = source;
        while (elements.advance()) {
            action.accept((int) at.whole);
        }
    }

    public void forEachOrdered(IntConsumer action) {
        forEach(action);
    }

    public int[] toArray() {
        claim();
        return drain();
    }

    private int fold(int result, IntBinaryOperator operator) {
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            result = operator.applyAsInt(result, (int) at.whole);
        }
        return result;
    }

    public int reduce(int identity, IntBinaryOperator operator) {
        claim(operator);
        return fold(identity, operator);
    }

    public OptionalInt reduce(IntBinaryOperator operator) {
        return claim(operator).advance() ? OptionalInt.of(fold(value(), operator)) : OptionalInt.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        Flow elements = claim(accumulator);
        Source at = source;
        R container = supplier.get();
        while (elements.advance()) {
            accumulator.accept(container, (int) at.whole);
        }
        return container;
    }

    public int sum() {
        Flow elements = claim();
        Source at = source;
        long sum = 0;
        while (elements.advance()) {
            sum += at.whole;
        }
        return (int) sum;
    }

    public OptionalInt min() {
        return reduce((a, b) -> Math.min(a, b));
    }

    public OptionalInt max() {
        return reduce((a, b) -> Math.max(a, b));
    }

    public OptionalDouble average() {
        IntSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics summary = new IntSummaryStatistics();
        forEach(summary);
        return summary;
    }

    public boolean anyMatch(IntPredicate predicate) {
        Source at = source;
        return finds(predicate, true, () -> predicate.test((int) at.whole));
    }

    public boolean allMatch(IntPredicate predicate) {
        Source at = source;
        return !finds(predicate, false, () -> predicate.test((int) at.whole));
    }

    public boolean noneMatch(IntPredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalInt findFirst() {
        return first() ? OptionalInt.of(value()) : OptionalInt.empty();
    }

    public OptionalInt findAny() {
        return findFirst();
    }
}
