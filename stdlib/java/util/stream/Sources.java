package java.util.stream;

import brvm.util.ArraySpliterator;
import brvm.util.IteratorSpliterator;
import brvm.util.RangeSpliterator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** The kinds of first stage that a stream can have. */
final class Sources {
    private Sources() {}

    static final class Range extends Source {
        private long next;
        private final long last;
        private boolean done;

        Range(long first, long last, boolean empty) {
            this.next = first;
            this.last = last;
            this.done = empty;
        }

        public boolean advance() {
            if (done) {
                return false;
            }
            long value = next;
            whole = value;
            if (value == last) {
                done = true;
            }
            next = value + 1;
            return true;
        }

        int traits() {
            int sized = done || last - next + 1 > 0 ? Spliterator.SIZED : 0;
            return Pipe.FILTERED | Spliterator.IMMUTABLE | Spliterator.NONNULL | sized;
        }

        long size() {
            return done ? 0 : last - next + 1;
        }

        Source splitOff() {
            long half = done ? 0 : ((last - next) >>> 1) + ((last - next) & 1);
            if (half == 0) {
                return null;
            }
            next += half;
            return new Range(next - half, next - 1, false);
        }
    }

    /** Subclasses read the common spliterators without going through {@code tryAdvance}. */
    abstract static class Split<S extends Spliterator<?>> extends Source {
        final S elements;

        Split(S elements) {
            this.elements = elements;
        }

        int traits() {
            int traits = elements.characteristics();
            boolean otherOrder = (traits & Spliterator.SORTED) != 0 && elements.getComparator() != null;
            return otherOrder ? traits & ~Spliterator.SORTED : traits;
        }

        long size() {
            return elements.estimateSize();
        }

        Spliterator<?> original() {
            return elements;
        }
    }

    static <T> Source objects(Spliterator<T> elements) {
        if (elements instanceof ArraySpliterator<T> array) {
            return new ObjectArray(array);
        }
        if (elements instanceof IteratorSpliterator<T> iterated) {
            return new Iterated(iterated);
        }
        return new Split<Spliterator<T>>(Objects.requireNonNull(elements)) {
            private final Consumer<T> hold = e -> object = e;
            public boolean advance() {
                return elements.tryAdvance(hold);
            }
        };
    }

    private static final class ObjectArray extends Split<ArraySpliterator<?>> {
        private Object[] array;
        private int position;
        private int end;

        ObjectArray(ArraySpliterator<?> elements) {
            super(elements);
        }

        public boolean advance() {
            if (array == null) {
                elements.estimateSize();
                array = elements.array;
                position = elements.position;
                end = elements.end;
                elements.position = end;
            }
            if (position < end) {
                object = array[position++];
                return true;
            }
            elements.checkSource();
            return false;
        }
    }

    private static final class Iterated extends Split<IteratorSpliterator<?>> {
        private Iterator<?> iterator;

        Iterated(IteratorSpliterator<?> elements) {
            super(elements);
        }

        public boolean advance() {
            if (iterator == null) {
                iterator = elements.iterator();
            }
            if (!iterator.hasNext()) {
                return false;
            }
            object = iterator.next();
            return true;
        }
    }

    static Source ints(Spliterator.OfInt elements) {
        if (elements instanceof RangeSpliterator.Ints range) {
            return new Split<Spliterator.OfInt>(range) {
                public boolean advance() {
                    if (range.position >= range.end) {
                        return false;
                    }
                    whole = range.array[range.position++];
                    return true;
                }
            };
        }
        return new Split<Spliterator.OfInt>(Objects.requireNonNull(elements)) {
            private final IntConsumer hold = e -> whole = e;
            public boolean advance() {
                return elements.tryAdvance(hold);
            }
        };
    }

    static Source longs(Spliterator.OfLong elements) {
        if (elements instanceof RangeSpliterator.Longs range) {
            return new Split<Spliterator.OfLong>(range) {
                public boolean advance() {
                    if (range.position >= range.end) {
                        return false;
                    }
                    whole = range.array[range.position++];
                    return true;
                }
            };
        }
        return new Split<Spliterator.OfLong>(Objects.requireNonNull(elements)) {
            private final LongConsumer hold = e -> whole = e;
            public boolean advance() {
                return elements.tryAdvance(hold);
            }
        };
    }

    static Source doubles(Spliterator.OfDouble elements) {
        if (elements instanceof RangeSpliterator.Doubles range) {
            return new Split<Spliterator.OfDouble>(range) {
                public boolean advance() {
                    if (range.position >= range.end) {
                        return false;
                    }
                    real = range.array[range.position++];
                    return true;
                }
            };
        }
        return new Split<Spliterator.OfDouble>(Objects.requireNonNull(elements)) {
            private final DoubleConsumer hold = e -> real = e;
            public boolean advance() {
                return elements.tryAdvance(hold);
            }
        };
    }

    /** A source that is not made until it is needed. */
    static final class Deferred extends Source {
        private final Supplier<Source> maker;
        private final int traits;
        private Source made;

        Deferred(Supplier<Source> maker, int traits) {
            this.maker = maker;
            this.traits = traits;
        }

        private Source made() {
            if (made == null) {
                made = maker.get();
            }
            return made;
        }

        public boolean advance() {
            if (!made().advance()) {
                return false;
            }
            take(made);
            return true;
        }

        int traits() {
            return traits;
        }

        long size() {
            return made().size();
        }
    }

    static final class Concatenation extends Source {
        private final Pipe<?, ?> second;
        private Pipe<?, ?> current;

        Concatenation(Pipe<?, ?> first, Pipe<?, ?> second) {
            first.claim();
            second.claim();
            this.current = first;
            this.second = second;
            parallel = first.isParallel() || second.isParallel();
            closer = both(first::close, second::close);
            abandon = () -> current.source.stop();
        }

        public boolean advance() {
            while (!current.flow.advance()) {
                if (current == second) {
                    return false;
                }
                current = second;
            }
            take(current.source);
            return true;
        }

        int traits() {
            return current.traits & second.traits & (Spliterator.ORDERED | Spliterator.SIZED);
        }

        long size() {
            long size = current.size();
            long more = second.size();
            return size < 0 || more < 0 || size + more < 0 ? -1 : size + more;
        }
    }
}
