package brvm.util;

import java.util.Comparator;
import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** A spliterator of primitive values over one of their boxes. */
public abstract class Unboxed<T> {
    final Spliterator<T> boxes;

    private Unboxed(Spliterator<T> boxes) {
        this.boxes = boxes;
    }

    public long estimateSize() {
        return boxes.estimateSize();
    }

    public int characteristics() {
        return boxes.characteristics();
    }

    public Comparator<? super T> getComparator() {
        return boxes.getComparator();
    }

    /** Null for null, as {@code trySplit} may give. */
    public static Spliterator.OfInt ints(Spliterator<Integer> boxes) {
        return boxes == null || boxes instanceof Spliterator.OfInt ? (Spliterator.OfInt) boxes : new Ints(boxes);
    }

    private static final class Ints extends Unboxed<Integer> implements Spliterator.OfInt {
        Ints(Spliterator<Integer> boxes) {
            super(boxes);
        }

        public boolean tryAdvance(IntConsumer action) {
            return boxes.tryAdvance(action::accept);
        }

        public Spliterator.OfInt trySplit() {
            return ints(boxes.trySplit());
        }
    }

    /** Null for null, as {@code trySplit} may give. */
    public static Spliterator.OfLong longs(Spliterator<Long> boxes) {
        return boxes == null || boxes instanceof Spliterator.OfLong ? (Spliterator.OfLong) boxes : new Longs(boxes);
    }

    private static final class Longs extends Unboxed<Long> implements Spliterator.OfLong {
        Longs(Spliterator<Long> boxes) {
            super(boxes);
        }

        public boolean tryAdvance(LongConsumer action) {
            return boxes.tryAdvance(action::accept);
        }

        public Spliterator.OfLong trySplit() {
            return longs(boxes.trySplit());
        }
    }

    /** Null for null, as {@code trySplit} may give. */
    public static Spliterator.OfDouble doubles(Spliterator<Double> boxes) {
        return boxes == null || boxes instanceof Spliterator.OfDouble ? (Spliterator.OfDouble) boxes
                                                                      : new Doubles(boxes);
    }

    private static final class Doubles extends Unboxed<Double> implements Spliterator.OfDouble {
        Doubles(Spliterator<Double> boxes) {
            super(boxes);
        }

        public boolean tryAdvance(DoubleConsumer action) {
            return boxes.tryAdvance(action::accept);
        }

        public Spliterator.OfDouble trySplit() {
            return doubles(boxes.trySplit());
        }
    }
}
