package java.util.stream;

import java.util.ArrayList;

/** The builders of the four kinds of stream. */
abstract class Builders<T> {
    private ArrayList<T> elements = new ArrayList<T>();

    final ArrayList<T> elements() {
        if (elements == null) {
            throw new IllegalStateException();
        }
        return elements;
    }

    final Stream<T> finish() {
        Stream<T> stream = elements().stream();
        elements = null;
        return stream;
    }

    static final class OfObject<T> extends Builders<T> implements Stream.Builder<T> {
        public void accept(T value) {
            elements().add(value);
        }

        public Stream<T> build() {
            return finish();
        }
    }

    static final class OfInt extends Builders<Integer> implements IntStream.Builder {
        public void accept(int value) {
            elements().add(Integer.valueOf(value));
        }

        public IntStream build() {
            return finish().mapToInt(e -> e);
        }
    }

    static final class OfLong extends Builders<Long> implements LongStream.Builder {
        public void accept(long value) {
            elements().add(Long.valueOf(value));
        }

        public LongStream build() {
            return finish().mapToLong(e -> e);
        }
    }

    static final class OfDouble extends Builders<Double> implements DoubleStream.Builder {
        public void accept(double value) {
            elements().add(Double.valueOf(value));
        }

        public DoubleStream build() {
            return finish().mapToDouble(e -> e);
        }
    }
}
