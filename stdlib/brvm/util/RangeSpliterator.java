package brvm.util;

import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** A spliterator over part of an array of primitive values. Streams read its array directly. */
public abstract class RangeSpliterator<T> {
    public int position;
    public final int end;
    private final int characteristics;

    private RangeSpliterator(int position, int end, int characteristics) {
        this.position = position;
        this.end = end;
        this.characteristics = characteristics | Spliterator.SIZED | Spliterator.SUBSIZED;
    }

    public long estimateSize() {
        return end - position;
    }

    public int characteristics() {
        return characteristics;
    }

    public Comparator<? super T> getComparator() {
        if ((characteristics & Spliterator.SORTED) == 0) {
            throw new IllegalStateException();
        }
        return null;
    }

    public static final class Ints extends RangeSpliterator<Integer> implements Spliterator.OfInt {
        public final int[] array;

        public Ints(int[] array, int position, int end, int characteristics) {
            super(position, end, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(IntConsumer action) {
            Objects.requireNonNull(action);
            if (position >= end) {
                return false;
            }
            action.accept(array[position++]);
            return true;
        }

        public Spliterator.OfInt trySplit() {
            int start = position;
            position = (start + end) >>> 1;
            return position == start ? null : new Ints(array, start, position, characteristics());
        }
    }

    public static final class Longs extends RangeSpliterator<Long> implements Spliterator.OfLong {
        public final long[] array;

        public Longs(long[] array, int position, int end, int characteristics) {
            super(position, end, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(LongConsumer action) {
            Objects.requireNonNull(action);
            if (position >= end) {
                return false;
            }
            action.accept(array[position++]);
            return true;
        }

        public Spliterator.OfLong trySplit() {
            int start = position;
            position = (start + end) >>> 1;
            return position == start ? null : new Longs(array, start, position, characteristics());
        }
    }

    public static final class Doubles extends RangeSpliterator<Double> implements Spliterator.OfDouble {
        public final double[] array;

        public Doubles(double[] array, int position, int end, int characteristics) {
            super(position, end, characteristics);
            this.array = array;
        }

        public boolean tryAdvance(DoubleConsumer action) {
            Objects.requireNonNull(action);
            if (position >= end) {
                return false;
            }
            action.accept(array[position++]);
            return true;
        }

        public Spliterator.OfDouble trySplit() {
            int start = position;
            position = (start + end) >>> 1;
            return position == start ? null : new Doubles(array, start, position, characteristics());
        }
    }
}
