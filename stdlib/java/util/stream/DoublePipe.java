package java.util.stream;

import brvm.util.PrimitiveArrays;
import brvm.util.Unboxed;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A stage of a stream of {@code double} values. */
final class DoublePipe extends Pipe<Double, DoubleStream> implements DoubleStream {
    DoublePipe(Source source) {
        super(source);
    }

    DoublePipe(Pipe<?, ?> before, int kept, Flow flow) {
        super(before, kept, flow);
    }

    /** The stream itself, unless it is a program's own implementation. */
    static DoublePipe view(DoubleStream stream) {
        if (stream instanceof DoublePipe pipe) {
            return pipe;
        }
        Source source = Sources.doubles(stream.spliterator());
        source.closer = stream::close;
        return new DoublePipe(source);
    }

    /** Endless if {@code hasNext} is null. */
    static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next) {
        Objects.requireNonNull(next);
        return new DoublePipe(new Source() {
            private double last;
            private boolean begun;
            public boolean advance() {
                last = begun ? next.applyAsDouble(last) : seed;
                begun = true;
                real = last;
                return hasNext == null || hasNext.test(last);
            }
        });
    }

    static DoubleStream generate(DoubleSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new DoublePipe(new Source() {
            public boolean advance() {
                real = supplier.getAsDouble();
                return true;
            }
        });
    }

    DoubleStream followedBy(DoublePipe second) {
        return new DoublePipe(new Sources.Concatenation(this, second));
    }

    Pipe<Double, DoubleStream> then(int kept, Flow next) {
        return new DoublePipe(this, kept, next);
    }

    private double value() {
        return source.real;
    }

    Pipe<Double, DoubleStream> over(Source other) {
        return new DoublePipe(other);
    }

    Double current() {
        return value();
    }

    public PrimitiveIterator.OfDouble iterator() {
        return Spliterators.iterator(spliterator());
    }

    public Spliterator.OfDouble spliterator() {
        return Unboxed.doubles(boxes());
    }

    public DoubleStream filter(DoublePredicate predicate) {
        Objects.requireNonNull(predicate);
        Flow before = flow;
        Source at = source;
        return new DoublePipe(this, FILTERED, () -> {
            while (before.advance()) {
                if (predicate.test(at.real)) {
                    return true;
                }
            }
            return false;
        });
    }

    public DoubleStream map(DoubleUnaryOperator mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new DoublePipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.real = mapper.applyAsDouble(at.real);
            return true;
        });
    }

    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<U>(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = mapper.apply(at.real);
            return true;
        });
    }

    public IntStream mapToInt(DoubleToIntFunction mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new IntPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsInt(at.real);
            return true;
        });
    }

    public LongStream mapToLong(DoubleToLongFunction mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new LongPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsLong(at.real);
            return true;
        });
    }

    public Stream<Double> boxed() {
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<Double>(this, UNCHANGED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = Double.valueOf(at.real);
            return true;
        });
    }

    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        Objects.requireNonNull(mapper);
        return new DoublePipe(this, FLATTENED, flattened(() -> {
            DoubleStream inner = mapper.apply(value());
            return inner == null ? null : view(inner);
        }));
    }

    public DoubleStream sorted() {
        return inOrder(this::sort);
    }

    private Flow sort() {
        double[] all = drain();
        PrimitiveArrays.sort(all, 0, all.length);
        Source at = source;
        return new Flow() {
            private int position;
            public boolean advance() {
                if (position == all.length) {
                    return false;
                }
                at.real = all[position++];
                return true;
            }
        };
    }

    private double[] drain() {
        double[] all = new double[capacity()];
        int count = 0;
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            if (count == all.length) {
                all = Arrays.copyOf(all, 2 * count + 1);
            }
            all[count++] = at.real;
        }
        return count == all.length ? all : Arrays.copyOf(all, count);
    }

    public DoubleStream peek(DoubleConsumer action) {
        Objects.requireNonNull(action);
        return new DoublePipe(this, UNCHANGED, () -> {
            if (!flow.advance()) {
                return false;
            }
            action.accept(value());
            return true;
        });
    }

    public DoubleStream takeWhile(DoublePredicate predicate) {
        Objects.requireNonNull(predicate);
        return whileTrue(() -> predicate.test(value()));
    }

    public DoubleStream dropWhile(DoublePredicate predicate) {
        Objects.requireNonNull(predicate);
        return onceFalse(() -> predicate.test(value()));
    }

    public void forEach(DoubleConsumer action) {
        Flow elements = claim(action);
        Source at = source;
        while (elements.advance()) {
            action.accept(at.real);
        }
    }

    public void forEachOrdered(DoubleConsumer action) {
        forEach(action);
    }

    public double[] toArray() {
        claim();
        return drain();
    }

    private double fold(double result, DoubleBinaryOperator operator) {
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            result = operator.applyAsDouble(result, at.real);
        }
        return result;
    }

    public double reduce(double identity, DoubleBinaryOperator operator) {
        claim(operator);
        return fold(identity, operator);
    }

    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        return claim(operator).advance() ? OptionalDouble.of(fold(value(), operator)) : OptionalDouble.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        Flow elements = claim(accumulator);
        Source at = source;
        R container = supplier.get();
        while (elements.advance()) {
            accumulator.accept(container, at.real);
        }
        return container;
    }

    public double sum() {
        return summaryStatistics().getSum();
    }

    public OptionalDouble min() {
        return reduce((a, b) -> Math.min(a, b));
    }

    public OptionalDouble max() {
        return reduce((a, b) -> Math.max(a, b));
    }

    public OptionalDouble average() {
        DoubleSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        forEach(summary);
        return summary;
    }

    public boolean anyMatch(DoublePredicate predicate) {
        Source at = source;
        return finds(predicate, true, () -> predicate.test(at.real));
    }

    public boolean allMatch(DoublePredicate predicate) {
        Source at = source;
        return !finds(predicate, false, () -> predicate.test(at.real));
    }

    public boolean noneMatch(DoublePredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalDouble findFirst() {
        return first() ? OptionalDouble.of(value()) : OptionalDouble.empty();
    }

    public OptionalDouble findAny() {
        return findFirst();
    }
}
