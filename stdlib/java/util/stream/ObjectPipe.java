package java.util.stream;

import brvm.util.Elements;
import brvm.util.ImmutableList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** A stage of a stream of objects. */
final class ObjectPipe<T> extends Pipe<T, Stream<T>> implements Stream<T> {
    ObjectPipe(Source source) {
        super(source);
    }

    ObjectPipe(Pipe<?, ?> before, int kept, Flow flow) {
        super(before, kept, flow);
    }

    /** The stream itself, unless it is a program's own implementation. */
    static <T> ObjectPipe<T> view(Stream<? extends T> stream) {
        if (stream instanceof ObjectPipe) {
            return (ObjectPipe<T>) stream;
        }
        Source source = Sources.objects(stream.spliterator());
        source.closer = stream::close;
        return new ObjectPipe<T>(source);
    }

    /** Endless if {@code hasNext} is null. */
    static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        Objects.requireNonNull(next);
        return new ObjectPipe<T>(new Source() {
            private T last;
            private boolean begun;
            public boolean advance() {
                last = begun ? next.apply(last) : seed;
                begun = true;
                object = last;
                return hasNext == null || hasNext.test(last);
            }
        });
    }

    static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        Objects.requireNonNull(supplier);
        return new ObjectPipe<T>(new Source() {
            public boolean advance() {
                object = supplier.get();
                return true;
            }
        });
    }

    Stream<T> followedBy(ObjectPipe<T> second) {
        return new ObjectPipe<T>(new Sources.Concatenation(this, second));
    }

    Pipe<T, Stream<T>> then(int kept, Flow next) {
        return new ObjectPipe<T>(this, kept, next);
    }

    Pipe<T, Stream<T>> over(Source other) {
        return new ObjectPipe<T>(other);
    }

    T current() {
        return (T) source.object;
    }

    public Iterator<T> iterator() {
        return elements();
    }

    public Spliterator<T> spliterator() {
        return boxes();
    }

    public Stream<T> filter(Predicate<? super T> predicate) {
        Objects.requireNonNull(predicate);
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<T>(this, FILTERED, () -> {
            while (before.advance()) {
                if (predicate.test((T) at.object)) {
                    return true;
                }
            }
            return false;
        });
    }

    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new ObjectPipe<R>(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.object = mapper.apply((T) at.object);
            return true;
        });
    }

    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        Objects.requireNonNull(mapper);
        return new ObjectPipe<R>(this, FLATTENED, flattened(() -> {
            Stream<? extends R> inner = mapper.apply(current());
            return inner == null ? null : ObjectPipe.<R>view(inner);
        }));
    }

    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new IntPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsInt((T) at.object);
            return true;
        });
    }

    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        Objects.requireNonNull(mapper);
        return new IntPipe(this, FLATTENED, flattened(() -> {
            IntStream inner = mapper.apply(current());
            return inner == null ? null : IntPipe.view(inner);
        }));
    }

    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new LongPipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.whole = mapper.applyAsLong((T) at.object);
            return true;
        });
    }

    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        Objects.requireNonNull(mapper);
        return new LongPipe(this, FLATTENED, flattened(() -> {
            LongStream inner = mapper.apply(current());
            return inner == null ? null : LongPipe.view(inner);
        }));
    }

    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        Objects.requireNonNull(mapper);
        Flow before = flow;
        Source at = source;
        return new DoublePipe(this, MAPPED, () -> {
            if (!before.advance()) {
                return false;
            }
            at.real = mapper.applyAsDouble((T) at.object);
            return true;
        });
    }

    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        Objects.requireNonNull(mapper);
        return new DoublePipe(this, FLATTENED, flattened(() -> {
            DoubleStream inner = mapper.apply(current());
            return inner == null ? null : DoublePipe.view(inner);
        }));
    }

    public <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return new ObjectPipe<R>(this, FLATTENED, Gathering.of(this, Objects.requireNonNull(gatherer)));
    }

    public Stream<T> sorted() {
        return inOrder(() -> sort(null));
    }

    public Stream<T> sorted(Comparator<? super T> order) {
        Objects.requireNonNull(order);
        ObjectPipe<T> next = new ObjectPipe<T>(this, ~Spliterator.SORTED, lazily(() -> sort(order)));
        next.traits |= Spliterator.ORDERED;
        return next;
    }

    private Flow sort(Comparator<? super T> order) {
        T[] all = (T[]) drain();
        Arrays.sort(all, order);
        Source at = source;
        return new Flow() {
            private int position;
            public boolean advance() {
                if (position == all.length) {
                    return false;
                }
                at.object = all[position++];
                return true;
            }
        };
    }

    private Object[] drain() {
        Object[] all = new Object[capacity()];
        int count = 0;
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            if (count == all.length) {
                all = Elements.resize(all, 2 * count + 1);
            }
            all[count++] = at.object;
        }
        return count == all.length ? all : Elements.resize(all, count);
    }

    public Stream<T> peek(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return new ObjectPipe<T>(this, UNCHANGED, () -> {
            if (!flow.advance()) {
                return false;
            }
            action.accept(current());
            return true;
        });
    }

    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        Objects.requireNonNull(predicate);
        return whileTrue(() -> predicate.test(current()));
    }

    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        Objects.requireNonNull(predicate);
        return onceFalse(() -> predicate.test(current()));
    }

    public void forEach(Consumer<? super T> action) {
        Flow elements = claim(action);
        Source at = source;
        while (elements.advance()) {
            action.accept((T) at.object);
        }
    }

    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    public Object[] toArray() {
        claim();
        return drain();
    }

    public <A> A[] toArray(IntFunction<A[]> generator) {
        Object[] all = toArray();
        A[] array = generator.apply(all.length);
        for (int i = 0; i < all.length; i++) {
            array[i] = (A) all[i];
        }
        return array;
    }

    public List<T> toList() {
        return new ImmutableList<T>(toArray(), true);
    }

    private <U> U fold(U result, BiFunction<U, ? super T, U> accumulator) {
        Flow elements = flow;
        Source at = source;
        while (elements.advance()) {
            result = accumulator.apply(result, (T) at.object);
        }
        return result;
    }

    public T reduce(T identity, BinaryOperator<T> operator) {
        claim(operator);
        return this.<T>fold(identity, operator);
    }

    public Optional<T> reduce(BinaryOperator<T> operator) {
        return claim(operator).advance() ? Optional.<T>of(this.<T>fold(current(), operator)) : Optional.<T>empty();
    }

    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        Objects.requireNonNull(combiner);
        claim(accumulator);
        return this.<U>fold(identity, accumulator);
    }

    private <R> R fill(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator) {
        Flow elements = claim(accumulator);
        Source at = source;
        R container = supplier.get();
        while (elements.advance()) {
            accumulator.accept(container, (T) at.object);
        }
        return container;
    }

    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        return this.<R>fill(supplier, accumulator);
    }

    public <R, A> R collect(Collector<? super T, A, R> collector) {
        return SimpleCollector.<A, R>finish(collector, this.<A>fill(collector.supplier(), collector.accumulator()));
    }

    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>minBy(order));
    }

    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>maxBy(order));
    }

    public boolean anyMatch(Predicate<? super T> predicate) {
        return finds(predicate, true, () -> predicate.test((T) source.object));
    }

    public boolean allMatch(Predicate<? super T> predicate) {
        return !finds(predicate, false, () -> predicate.test((T) source.object));
    }

    public boolean noneMatch(Predicate<? super T> predicate) {
        return !anyMatch(predicate);
    }

    public Optional<T> findFirst() {
        return first() ? Optional.<T>of(current()) : Optional.<T>empty();
    }

    public Optional<T> findAny() {
        return findFirst();
    }
}
