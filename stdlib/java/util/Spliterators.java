package java.util;

import brvm.util.ArraySpliterator;
import brvm.util.BatchSpliterator;
import brvm.util.Elements;
import brvm.util.IteratorSpliterator;
import brvm.util.RangeSpliterator;
import brvm.util.Unboxed;
import java.util.function.Consumer;

/** Makes spliterators from arrays, collections and iterators, and iterators from spliterators. */
public final class Spliterators {
    private static final int SIZES = Spliterator.SIZED | Spliterator.SUBSIZED;

    private Spliterators() {}

    private static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        Elements.checkRange(length, from, to);
    }

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(new Object[0], 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int characteristics) {
        return new ArraySpliterator<T>(array, 0, array.length, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int characteristics) {
        checkRange(array.length, from, to);
        return new ArraySpliterator<T>(array, from, to, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> c, int characteristics) {
        return new IteratorSpliterator<T>(c, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> it, long size, int characteristics) {
        return new IteratorSpliterator<T>(it, size, IteratorSpliterator.sized(characteristics));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> it, int characteristics) {
        return new IteratorSpliterator<T>(it, Long.MAX_VALUE, characteristics & ~SIZES);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> source) {
        return new Lookahead<T>(source);
    }

    private static class Lookahead<T> implements Iterator<T> {
        private final Spliterator<? extends T> source;
        private boolean ready;
        private T element;
        private final Consumer<T> hold = e -> element = e;

        Lookahead(Spliterator<? extends T> source) {
            this.source = Objects.requireNonNull(source);
        }

        public boolean hasNext() {
            if (!ready) {
                ready = source.tryAdvance(hold);
            }
            return ready;
        }

        public T next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            ready = false;
            return element;
        }
    }

    /** A base for spliterators that only know how to advance. */
    public abstract static class AbstractSpliterator<T> extends BatchSpliterator<T> {
        protected AbstractSpliterator(long estimate, int characteristics) {
            super(estimate, characteristics);
        }
    }

    public static Spliterator.OfInt emptyIntSpliterator() {
        return spliterator(new int[0], 0);
    }

    public static Spliterator.OfInt spliterator(int[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int characteristics) {
        checkRange(array.length, from, to);
        return new RangeSpliterator.Ints(array, from, to, characteristics);
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt it, long size, int characteristics) {
        return Unboxed.ints(Spliterators.<Integer>spliterator((Iterator<Integer>) it, size, characteristics));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt it, int characteristics) {
        return Unboxed.ints(Spliterators.<Integer>spliteratorUnknownSize((Iterator<Integer>) it, characteristics));
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt source) {
        return new IntLookahead(source);
    }

    private static final class IntLookahead extends Lookahead<Integer> implements PrimitiveIterator.OfInt {
        IntLookahead(Spliterator.OfInt source) {
            super(source);
        }

        public int nextInt() {
            return next();
        }
    }

    public abstract static class AbstractIntSpliterator extends BatchSpliterator<Integer> implements Spliterator.OfInt {
        protected AbstractIntSpliterator(long estimate, int characteristics) {
            super(estimate, characteristics);
        }

        public Spliterator.OfInt trySplit() {
            return Unboxed.ints(super.trySplit());
        }
    }

    public static Spliterator.OfLong emptyLongSpliterator() {
        return spliterator(new long[0], 0);
    }

    public static Spliterator.OfLong spliterator(long[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int characteristics) {
        checkRange(array.length, from, to);
        return new RangeSpliterator.Longs(array, from, to, characteristics);
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong it, long size, int characteristics) {
        return Unboxed.longs(Spliterators.<Long>spliterator((Iterator<Long>) it, size, characteristics));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong it, int characteristics) {
        return Unboxed.longs(Spliterators.<Long>spliteratorUnknownSize((Iterator<Long>) it, characteristics));
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong source) {
        return new LongLookahead(source);
    }

    private static final class LongLookahead extends Lookahead<Long> implements PrimitiveIterator.OfLong {
        LongLookahead(Spliterator.OfLong source) {
            super(source);
        }

        public long nextLong() {
            return next();
        }
    }

    public abstract static class AbstractLongSpliterator extends BatchSpliterator<Long> implements Spliterator.OfLong {
        protected AbstractLongSpliterator(long estimate, int characteristics) {
            super(estimate, characteristics);
        }

        public Spliterator.OfLong trySplit() {
            return Unboxed.longs(super.trySplit());
        }
    }

    public static Spliterator.OfDouble emptyDoubleSpliterator() {
        return spliterator(new double[0], 0);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int characteristics) {
        checkRange(array.length, from, to);
        return new RangeSpliterator.Doubles(array, from, to, characteristics);
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble it, long size, int characteristics) {
        return Unboxed.doubles(Spliterators.<Double>spliterator((Iterator<Double>) it, size, characteristics));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble it, int characteristics) {
        return Unboxed.doubles(Spliterators.<Double>spliteratorUnknownSize((Iterator<Double>) it, characteristics));
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble source) {
        return new DoubleLookahead(source);
    }

    private static final class DoubleLookahead extends Lookahead<Double> implements PrimitiveIterator.OfDouble {
        DoubleLookahead(Spliterator.OfDouble source) {
            super(source);
        }

        public double nextDouble() {
            return next();
        }
    }

    public abstract static class AbstractDoubleSpliterator
            extends BatchSpliterator<Double> implements Spliterator.OfDouble {
        protected AbstractDoubleSpliterator(long estimate, int characteristics) {
            super(estimate, characteristics);
        }

        public Spliterator.OfDouble trySplit() {
            return Unboxed.doubles(super.trySplit());
        }
    }
}
