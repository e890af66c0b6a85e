package java.util;

import java.io.Serializable;

/** The comparators that know their own reverse. */
final class Orders {
    private Orders() {}

    static final class Natural implements Comparator<Object>, Serializable {
        static final Natural INSTANCE = new Natural();

        public int compare(Object a, Object b) {
            return ((Comparable<Object>) a).compareTo(b);
        }

        public Comparator<Object> reversed() {
            return Descending.INSTANCE;
        }

        private Object readResolve() {
            return INSTANCE;
        }
    }

    static final class Descending implements Comparator<Object>, Serializable {
        static final Descending INSTANCE = new Descending();

        public int compare(Object a, Object b) {
            return ((Comparable<Object>) b).compareTo(a);
        }

        public Comparator<Object> reversed() {
            return Natural.INSTANCE;
        }

        private Object readResolve() {
            return INSTANCE;
        }
    }

    static final class Reversed<T> implements Comparator<T>, Serializable {
        private final Comparator<T> order;

        Reversed(Comparator<T> order) {
            this.order = order;
        }

        public int compare(T a, T b) {
            return order.compare(b, a);
        }

        public Comparator<T> reversed() {
            return order;
        }

        public boolean equals(Object o) {
            return o instanceof Reversed<?> other && order.equals(other.order);
        }

        public int hashCode() {
            return order.hashCode() ^ Integer.MIN_VALUE;
        }
    }

    static final class WithNulls<T> implements Comparator<T>, Serializable {
        private final int nullSide;
        private final Comparator<T> order;

        WithNulls(int nullSide, Comparator<T> order) {
            this.nullSide = nullSide;
            this.order = order;
        }

        public int compare(T a, T b) {
            if (a == null) {
                return b == null ? 0 : nullSide;
            }
            if (b == null) {
                return -nullSide;
            }
            return order == null ? 0 : order.compare(a, b);
        }

        public Comparator<T> thenComparing(Comparator<? super T> other) {
            Objects.requireNonNull(other);
            return new WithNulls<T>(nullSide, order == null ? (Comparator<T>) other : order.thenComparing(other));
        }

        public Comparator<T> reversed() {
            return new WithNulls<T>(-nullSide, order == null ? null : order.reversed());
        }
    }
}
