package java.util.stream;

import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * One stage of a stream of any kind, with the operations that need not know the kind. Parallel streams run in
 * sequence.
 */
abstract class Pipe<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    /** Which traits of the stage before still hold after a stage that maps, drops or multiplies elements. */
    static final int MAPPED = Spliterator.ORDERED | Spliterator.SIZED;
    static final int FILTERED = Spliterator.ORDERED | Spliterator.SORTED | Spliterator.DISTINCT;
    static final int FLATTENED = Spliterator.ORDERED;
    static final int UNCHANGED = MAPPED | FILTERED;

    final Source source;
    final Flow flow;
    int traits;
    /** Where {@code skip} and {@code limit} leave this stage among the source's elements, while it is sized. */
    private long skipped;
    private long limit = Long.MAX_VALUE;
    private boolean used;
    final boolean isFirst;

    Pipe(Source source) {
        this.source = source;
        this.flow = source;
        this.isFirst = true;
        this.traits = source.traits() & UNCHANGED;
    }

    Pipe(Pipe<?, ?> before, int kept, Flow flow) {
        before.claim();
        this.source = before.source;
        this.flow = flow;
        this.isFirst = false;
        this.traits = before.traits & kept;
        this.skipped = before.skipped;
        this.limit = before.limit;
    }

    /** A following stage of the same kind. */
    abstract Pipe<T, S> then(int kept, Flow next);
    /** A stream of the same kind over another source. */
    abstract Pipe<T, S> over(Source other);

    /** The current element, boxed if it is primitive. */
    abstract T current();

    final S stream() {
        return (S) this;
    }

    /** A stage has one reader. */
    final Flow claim() {
        if (used) {
            throw new IllegalStateException("stream has already been operated upon or closed");
        }
        used = true;
        return flow;
    }

    /** Starts a terminal operation that takes a function. */
    final Flow claim(Object function) {
        if (function == null) {
            throw new NullPointerException();
        }
        return claim();
    }

    /** The number of elements, or -1 if only pulling them would tell. */
    final long size() {
        long size = (traits & Spliterator.SIZED) == 0 ? -1 : source.size();
        return size < 0 ? -1 : Math.min(Math.max(size - skipped, 0), limit);
    }

    /** A first length for an array that will hold the elements. */
    final int capacity() {
        long size = size();
        if (size >= Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("Stream size exceeds max array size");
        }
        return size < 0 ? 16 : (int) size;
    }

    public boolean isParallel() {
        return source.parallel;
    }

    public S sequential() {
        source.parallel = false;
        return stream();
    }

    public S parallel() {
        source.parallel = true;
        return stream();
    }

    public S unordered() {
        return then(~Spliterator.ORDERED, flow).stream();
    }

    public S onClose(Runnable handler) {
        claim(handler);
        used = false;
        source.closer = Source.both(source.closer, handler);
        return stream();
    }

    public void close() {
        used = true;
        Runnable closer = source.closer;
        if (closer != null) {
            source.closer = null;
            closer.run();
        }
    }

    public S limit(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
        Flow before = flow;
        Pipe<T, S> next = then(UNCHANGED, new Flow() {
            private long left = count;
            public boolean advance() {
                if (left == 0) {
                    return source.stop();
                }
                left--;
                return before.advance();
            }
        });
        next.limit = Math.min(limit, count);
        return next.stream();
    }

    public S skip(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
        if (count == 0) {
            return stream();
        }
        Flow before = flow;
        Pipe<T, S> next = then(UNCHANGED, new Flow() {
            private long left = count;
            public boolean advance() {
                for (; left > 0; left--) {
                    if (!before.advance()) {
                        return false;
                    }
                }
                return before.advance();
            }
        });
        next.skipped = skipped + Math.min(count, Long.MAX_VALUE - skipped);
        next.limit = Math.max(limit - count, 0);
        return next.stream();
    }

    public S distinct() {
        Flow before = flow;
        HashSet<T> seen = new HashSet<T>();
        Pipe<T, S> next = then(FILTERED, () -> {
            while (before.advance()) {
                if (seen.add(current())) {
                    return true;
                }
            }
            return false;
        });
        next.traits |= Spliterator.DISTINCT;
        return next.stream();
    }

    final S whileTrue(BooleanSupplier test) {
        Flow before = flow;
        return then(FILTERED, new Flow() {
            private boolean ended;
            public boolean advance() {
                if (!ended && before.advance() && test.getAsBoolean()) {
                    return true;
                }
                ended = true;
                return source.stop();
            }
        }).stream();
    }

    final S onceFalse(BooleanSupplier test) {
        Flow before = flow;
        return then(FILTERED, new Flow() {
            private boolean begun;
            public boolean advance() {
                while (before.advance()) {
                    if (begun || !test.getAsBoolean()) {
                        begun = true;
                        return true;
                    }
                }
                return false;
            }
        }).stream();
    }

    /** Puts the elements in natural order, with a sorter that pulls them all and gives a flow of the result. */
    final S inOrder(Supplier<Flow> sorter) {
        Pipe<T, S> next = then(UNCHANGED, (traits & Spliterator.SORTED) != 0 ? flow : lazily(sorter));
        next.traits |= Spliterator.SORTED | Spliterator.ORDERED;
        return next.stream();
    }

    static Flow lazily(Supplier<Flow> maker) {
        return new Flow() {
            private Flow made;
            public boolean advance() {
                if (made == null) {
                    made = maker.get();
                }
                return made.advance();
            }
        };
    }

    /** The elements of the streams that {@code expand} makes, one for each element of this stage. */
    final Flow flattened(Supplier<Pipe<?, ?>> expand) {
        Flattening flattening = new Flattening(expand);
        source.abandon = Source.both(flattening::leave, source.abandon);
        return flattening;
    }

    private final class Flattening implements Flow {
        private final Supplier<Pipe<?, ?>> expand;
        private Pipe<?, ?> inner;

        Flattening(Supplier<Pipe<?, ?>> expand) {
            this.expand = expand;
        }

        public boolean advance() {
            while (inner == null || !inner.flow.advance()) {
                leave();
                if (!flow.advance()) {
                    return false;
                }
                inner = expand.get();
                if (inner != null) {
                    inner.claim();
                }
            }
            source.take(inner.source);
            return true;
        }

        void leave() {
            Pipe<?, ?> left = inner;
            if (left != null) {
                inner = null;
                left.source.stop();
                left.close();
            }
        }
    }

    public long count() {
        claim();
        long count = size();
        if (count < 0) {
            count = 0;
            while (flow.advance()) {
                count++;
            }
        }
        return count;
    }

    /** Pulls the first element and no more. */
    final boolean first() {
        if (!claim().advance()) {
            return false;
        }
        source.stop();
        return true;
    }

    /** Whether the test gives the wanted answer for some element. */
    final boolean finds(Object predicate, boolean wanted, BooleanSupplier test) {
        Flow elements = claim(predicate);
        while (elements.advance()) {
            if (test.getAsBoolean() == wanted) {
                source.stop();
                return true;
            }
        }
        return false;
    }

    final Iterator<T> elements() {
        claim();
        return new Iterator<T>() {
            private boolean ready;
            private boolean ended;
            public boolean hasNext() {
                if (!ready && !ended) {
                    ready = flow.advance();
                    ended = !ready;
                }
                return ready;
            }
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                ready = false;
                return current();
            }
        };
    }

    final Spliterator<T> boxes() {
        claim();
        Spliterator<?> original = isFirst ? source.original() : null;
        return original != null ? (Spliterator<T>) original : new PipeSpliterator<T>(this);
    }
}
