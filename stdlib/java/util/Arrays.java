package java.util;

import brvm.util.ArraySpliterator;
import brvm.util.Elements;
import brvm.util.PrimitiveArrays;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Sorting, searching, comparing, copying and printing arrays. */
public final class Arrays {
    private Arrays() {}

    @SafeVarargs
    public static <T> List<T> asList(T... a) {
        return new ArrayView<T>(a);
    }

    private static final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final E[] array;

        ArrayView(E[] array) {
            this.array = Objects.requireNonNull(array);
        }

        public int size() {
            return array.length;
        }

        public E get(int index) {
            return array[index];
        }

        public E set(int index, E e) {
            E old = array[index];
            array[index] = e;
            return old;
        }

        public int indexOf(Object o) {
            return Elements.indexOf(o, array, 0, array.length);
        }

        public boolean contains(Object o) {
            return indexOf(o) >= 0;
        }

        public Object[] toArray() {
            return Elements.resize(array, array.length);
        }

        public void sort(Comparator<? super E> c) {
            ObjectSort.sort(array, 0, array.length, c);
        }

        public Iterator<E> iterator() {
            return new Iterator<E>() {
                private int position;
                public boolean hasNext() {
                    return position < array.length;
                }
                public E next() {
                    if (position >= array.length) {
                        throw new NoSuchElementException();
                    }
                    return array[position++];
                }
            };
        }

        public Spliterator<E> spliterator() {
            return new ArraySpliterator<E>(array, 0, array.length, Spliterator.ORDERED);
        }
    }

    private static int rangeLength(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        return to - from;
    }

    /** Checks both ranges, and gives the length that they share. */
    private static int commonLength(int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo) {
        Elements.checkRange(aLength, aFrom, aTo);
        Elements.checkRange(bLength, bFrom, bTo);
        return Math.min(aTo - aFrom, bTo - bFrom);
    }

    private static int compareNulls(Object a, Object b) {
        return a == b ? 0 : a == null ? -1 : 1;
    }

    public static <T> void sort(T[] a, Comparator<? super T> c) {
        ObjectSort.sort(a, 0, a.length, c);
    }

    public static <T> void sort(T[] a, int from, int to, Comparator<? super T> c) {
        Elements.checkRange(a.length, from, to);
        ObjectSort.sort(a, from, to, c);
    }

    public static <T> void parallelSort(T[] a, Comparator<? super T> c) {
        ObjectSort.sort(a, 0, a.length, c);
    }

    public static <T> void parallelSort(T[] a, int from, int to, Comparator<? super T> c) {
        Elements.checkRange(a.length, from, to);
        ObjectSort.sort(a, from, to, c);
    }

    public static void sort(Object[] a) {
        ObjectSort.sort(a, 0, a.length, null);
    }

    public static void sort(Object[] a, int from, int to) {
        Arrays.<Object>sort(a, from, to, null);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] a) {
        sort(a);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(Object[] a, Object key) {
        return Arrays.<Object>binarySearch(a, 0, a.length, key, null);
    }

    public static int binarySearch(Object[] a, int from, int to, Object key) {
        return Arrays.<Object>binarySearch(a, from, to, key, null);
    }

    public static <T> int binarySearch(T[] a, T key, Comparator<? super T> c) {
        return binarySearch(a, 0, a.length, key, c);
    }

    public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> c) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = c == null ? ((Comparable<T>) a[middle]).compareTo(key) : c.compare(a[middle], key);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static <T> T[] copyOf(T[] a, int length) {
        return copyOfRange(a, 0, checkLength(length));
    }

    public static <T, U> T[] copyOf(U[] a, int length, Class<? extends T[]> type) {
        return Arrays.<T, U>copyOfRange(a, 0, checkLength(length), type);
    }

    private static int checkLength(int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(String.valueOf(length));
        }
        return length;
    }

    public static <T> T[] copyOfRange(T[] a, int from, int to) { return Arrays.<T, T>copyOfRange(a, from, to, (Class<? extends T[]>) a.getClass());
    }

    public static <T, U> T[] copyOfRange(U[] a, int from, int to, Class<? extends T[]> type) {
        int length = rangeLength(from, to);
        T[] copy = (T[]) ((Object) type == Object[].class ? new Object[length]
                                                          : Array.newInstance(type.getComponentType(), length));
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, length));
        return copy;
    }

    public static int mismatch(Object[] a, Object[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        int common = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < common; i++) {
            if (!Objects.equals(a[aFrom + i], b[bFrom + i])) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> c) {
        return mismatch(a, 0, a.length, b, 0, b.length, c);
    }

    public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> c) {
        Objects.requireNonNull(c);
        int common = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < common; i++) {
            if (Objects.compare(a[aFrom + i], b[bFrom + i], c) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> c) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b, c) < 0;
    }

    public static <T> boolean equals(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> c) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, c) < 0;
    }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Comparator.<T>nullsFirst(Orders.Natural.INSTANCE));
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> c) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length, c);
    }

    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> c) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo, c);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? c.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int hashCode(Object[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (Object e : a) {
            hash = 31 * hash + (e == null ? 0 : e.hashCode());
        }
        return hash;
    }

    public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.apply(i);
        }
    }

    public static <T> void parallelSetAll(T[] a, IntFunction<? extends T> generator) {
        setAll(a, generator);
    }

    public static <T> void parallelPrefix(T[] a, BinaryOperator<T> op) {
        parallelPrefix(a, 0, a.length, op);
    }

    public static <T> void parallelPrefix(T[] a, int from, int to, BinaryOperator<T> op) {
        Elements.checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = op.apply(a[i - 1], a[i]);
        }
    }

    public static <T> Spliterator<T> spliterator(T[] a) {
        return spliterator(a, 0, a.length);
    }

    public static <T> Spliterator<T> spliterator(T[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> Stream<T> stream(T[] a) {
        return stream(a, 0, a.length);
    }

    public static <T> Stream<T> stream(T[] a, int from, int to) {
        return StreamSupport.stream(spliterator(a, from, to), false);
    }

    public static boolean deepEquals(Object[] a, Object[] b) {
        if (a == b) {
            return true;
        }
        if (a == null || b == null || a.length != b.length) {
            return false;
        }
        for (int i = 0; i < a.length; i++) {
            if (!Objects.deepEquals(a[i], b[i])) {
                return false;
            }
        }
        return true;
    }

    static boolean deepElementsEqual(Object a, Object b) {
        if (a instanceof Object[] x && b instanceof Object[] y) {
            return deepEquals(x, y);
        }
        if (a.getClass() != b.getClass() || !a.getClass().isArray()) {
            return a.equals(b);
        }
        int length = Array.getLength(a);
        return length == Array.getLength(b) && PrimitiveArrays.mismatch(a, 0, b, 0, length) < 0;
    }

    public static int deepHashCode(Object[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (Object e : a) {
            hash = 31 * hash + deepHash(e);
        }
        return hash;
    }

    private static int deepHash(Object e) {
        if (e instanceof Object[] a) {
            return deepHashCode(a);
        }
        if (e instanceof int[] a) {
            return hashCode(a);
        }
        if (e instanceof long[] a) {
            return hashCode(a);
        }
        if (e instanceof double[] a) {
            return hashCode(a);
        }
        if (e instanceof char[] a) {
            return hashCode(a);
        }
        if (e instanceof byte[] a) {
            return hashCode(a);
        }
        if (e instanceof short[] a) {
            return hashCode(a);
        }
        if (e instanceof float[] a) {
            return hashCode(a);
        }
        if (e instanceof boolean[] a) {
            return hashCode(a);
        }
        return Objects.hashCode(e);
    }

    public static String deepToString(Object[] a) {
        return deepText(a, new ArrayList<Object>());
    }

    /** The path holds the arrays that enclose {@code e}, to stop at a cycle. */
    private static String deepText(Object e, ArrayList<Object> path) {
        if (e instanceof int[] a) {
            return toString(a);
        }
        if (e instanceof long[] a) {
            return toString(a);
        }
        if (e instanceof double[] a) {
            return toString(a);
        }
        if (e instanceof char[] a) {
            return toString(a);
        }
        if (e instanceof byte[] a) {
            return toString(a);
        }
        if (e instanceof short[] a) {
            return toString(a);
        }
        if (e instanceof float[] a) {
            return toString(a);
        }
        if (e instanceof boolean[] a) {
            return toString(a);
        }
        if (!(e instanceof Object[])) {
            return String.valueOf(e);
        }
        if (path.contains(e)) {
            return "[...]";
        }
        path.add(e);
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (Object inner : (Object[]) e) {
            text.add(deepText(inner, path));
        }
        path.removeLast();
        return text.toString();
    }

    public static void fill(Object[] a, Object value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(Object[] a, int from, int to, Object value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(Object[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(int[] a, int value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(int[] a, int from, int to, int value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(int[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(long[] a, long value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(long[] a, int from, int to, long value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(long[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(double[] a, double value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(double[] a, int from, int to, double value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(double[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(char[] a, char value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(char[] a, int from, int to, char value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(char[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(byte[] a, byte value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(byte[] a, int from, int to, byte value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(byte[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(short[] a, short value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(short[] a, int from, int to, short value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(short[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(float[] a, float value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(float[] a, int from, int to, float value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(float[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(boolean[] a, boolean value) {
        if (a.length > 0) {
            a[0] = value;
            PrimitiveArrays.replicate(a, 0, a.length);
        }
    }

    public static void fill(boolean[] a, int from, int to, boolean value) {
        Elements.checkRange(a.length, from, to);
        if (from < to) {
            a[from] = value;
            PrimitiveArrays.replicate(a, from, to);
        }
    }

    public static String toString(boolean[] a) {
        if (a == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            text.append(a[i]);
        }
        return text.append(']').toString();
    }

    public static int[] copyOf(int[] a, int length) {
        int[] copy = new int[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static int[] copyOfRange(int[] a, int from, int to) {
        int[] copy = new int[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(int[] a, int[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(int[] a, int[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Integer.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static long[] copyOf(long[] a, int length) {
        long[] copy = new long[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static long[] copyOfRange(long[] a, int from, int to) {
        long[] copy = new long[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(long[] a, long[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(long[] a, long[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Long.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static double[] copyOf(double[] a, int length) {
        double[] copy = new double[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static double[] copyOfRange(double[] a, int from, int to) {
        double[] copy = new double[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(double[] a, double[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(double[] a, double[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Double.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static char[] copyOf(char[] a, int length) {
        char[] copy = new char[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static char[] copyOfRange(char[] a, int from, int to) {
        char[] copy = new char[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(char[] a, char[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(char[] a, char[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Character.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static byte[] copyOf(byte[] a, int length) {
        byte[] copy = new byte[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static byte[] copyOfRange(byte[] a, int from, int to) {
        byte[] copy = new byte[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(byte[] a, byte[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Byte.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static short[] copyOf(short[] a, int length) {
        short[] copy = new short[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static short[] copyOfRange(short[] a, int from, int to) {
        short[] copy = new short[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(short[] a, short[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(short[] a, short[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Short.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static float[] copyOf(float[] a, int length) {
        float[] copy = new float[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static float[] copyOfRange(float[] a, int from, int to) {
        float[] copy = new float[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(float[] a, float[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(float[] a, float[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Float.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static boolean[] copyOf(boolean[] a, int length) {
        boolean[] copy = new boolean[length];
        System.arraycopy(a, 0, copy, 0, Math.min(a.length, length));
        return copy;
    }

    public static boolean[] copyOfRange(boolean[] a, int from, int to) {
        boolean[] copy = new boolean[rangeLength(from, to)];
        System.arraycopy(a, from, copy, 0, Math.min(a.length - from, to - from));
        return copy;
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b
                || a != null && b != null && a.length == b.length && PrimitiveArrays.mismatch(a, 0, b, 0, a.length) < 0;
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatchOf(a, a.length, aFrom, aTo, b, b.length, bFrom, bTo);
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Boolean.compare(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    private static int mismatchOf(
            Object a, int aLength, int aFrom, int aTo, Object b, int bLength, int bFrom, int bTo) {
        int common = commonLength(aLength, aFrom, aTo, bLength, bFrom, bTo);
        int at = PrimitiveArrays.mismatch(a, aFrom, b, bFrom, common);
        return at >= 0 || aTo - aFrom == bTo - bFrom ? at : common;
    }

    public static int hashCode(int[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (int e : a) {
            hash = 31 * hash + e;
        }
        return hash;
    }

    public static int hashCode(char[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (char e : a) {
            hash = 31 * hash + e;
        }
        return hash;
    }

    public static int hashCode(byte[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (byte e : a) {
            hash = 31 * hash + e;
        }
        return hash;
    }

    public static int hashCode(short[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (short e : a) {
            hash = 31 * hash + e;
        }
        return hash;
    }

    public static int hashCode(long[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (long e : a) {
            hash = 31 * hash + Long.hashCode(e);
        }
        return hash;
    }

    public static int hashCode(double[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (double e : a) {
            hash = 31 * hash + Double.hashCode(e);
        }
        return hash;
    }

    public static int hashCode(float[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (float e : a) {
            hash = 31 * hash + Float.hashCode(e);
        }
        return hash;
    }

    public static int hashCode(boolean[] a) {
        if (a == null) {
            return 0;
        }
        int hash = 1;
        for (boolean e : a) {
            hash = 31 * hash + Boolean.hashCode(e);
        }
        return hash;
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Integer.compareUnsigned(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Long.compareUnsigned(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Byte.compareUnsigned(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return at >= 0 && aFrom + at < aTo && bFrom + at < bTo ? Short.compareUnsigned(a[aFrom + at], b[bFrom + at])
                                                               : (aTo - aFrom) - (bTo - bFrom);
    }

    public static void sort(int[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(int[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(int[] a) {
        sort(a);
    }

    public static void parallelSort(int[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(int[] a, int key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static void sort(long[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(long[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(long[] a) {
        sort(a);
    }

    public static void parallelSort(long[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(long[] a, long key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static void sort(double[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(double[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(double[] a) {
        sort(a);
    }

    public static void parallelSort(double[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(double[] a, double key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static void sort(char[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(char[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(char[] a) {
        sort(a);
    }

    public static void parallelSort(char[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(char[] a, char key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static void sort(byte[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(byte[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(byte[] a) {
        sort(a);
    }

    public static void parallelSort(byte[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(byte[] a, byte key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static void sort(short[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(short[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(short[] a) {
        sort(a);
    }

    public static void parallelSort(short[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(short[] a, short key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static void sort(float[] a) {
        PrimitiveArrays.sort(a, 0, a.length);
    }

    public static void sort(float[] a, int from, int to) {
        Elements.checkRange(a.length, from, to);
        PrimitiveArrays.sort(a, from, to);
    }

    public static void parallelSort(float[] a) {
        sort(a);
    }

    public static void parallelSort(float[] a, int from, int to) {
        sort(a, from, to);
    }

    public static int binarySearch(float[] a, float key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(int[] a, int from, int to, int key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int e = a[middle];
            if (e == key) {
                return middle;
            }
            if (e < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(long[] a, int from, int to, long key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            long e = a[middle];
            if (e == key) {
                return middle;
            }
            if (e < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(char[] a, int from, int to, char key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            char e = a[middle];
            if (e == key) {
                return middle;
            }
            if (e < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(byte[] a, int from, int to, byte key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            byte e = a[middle];
            if (e == key) {
                return middle;
            }
            if (e < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(short[] a, int from, int to, short key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            short e = a[middle];
            if (e == key) {
                return middle;
            }
            if (e < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(double[] a, int from, int to, double key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = Double.compare(a[middle], key);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(float[] a, int from, int to, float key) {
        Elements.checkRange(a.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = Float.compare(a[middle], key);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static void setAll(int[] a, IntUnaryOperator generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsInt(i);
        }
    }

    public static void parallelSetAll(int[] a, IntUnaryOperator generator) {
        setAll(a, generator);
    }

    public static void setAll(long[] a, IntToLongFunction generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsLong(i);
        }
    }

    public static void parallelSetAll(long[] a, IntToLongFunction generator) {
        setAll(a, generator);
    }

    public static void setAll(double[] a, IntToDoubleFunction generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsDouble(i);
        }
    }

    public static void parallelSetAll(double[] a, IntToDoubleFunction generator) {
        setAll(a, generator);
    }

    public static void parallelPrefix(int[] a, IntBinaryOperator op) {
        parallelPrefix(a, 0, a.length, op);
    }

    public static void parallelPrefix(int[] a, int from, int to, IntBinaryOperator op) {
        Elements.checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = op.applyAsInt(a[i - 1], a[i]);
        }
    }

    public static Spliterator.OfInt spliterator(int[] a) {
        return spliterator(a, 0, a.length);
    }

    public static Spliterator.OfInt spliterator(int[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static IntStream stream(int[] a) {
        return stream(a, 0, a.length);
    }

    public static IntStream stream(int[] a, int from, int to) {
        return StreamSupport.intStream(spliterator(a, from, to), false);
    }

    public static void parallelPrefix(long[] a, LongBinaryOperator op) {
        parallelPrefix(a, 0, a.length, op);
    }

    public static void parallelPrefix(long[] a, int from, int to, LongBinaryOperator op) {
        Elements.checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = op.applyAsLong(a[i - 1], a[i]);
        }
    }

    public static Spliterator.OfLong spliterator(long[] a) {
        return spliterator(a, 0, a.length);
    }

    public static Spliterator.OfLong spliterator(long[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static LongStream stream(long[] a) {
        return stream(a, 0, a.length);
    }

    public static LongStream stream(long[] a, int from, int to) {
        return StreamSupport.longStream(spliterator(a, from, to), false);
    }

    public static void parallelPrefix(double[] a, DoubleBinaryOperator op) {
        parallelPrefix(a, 0, a.length, op);
    }

    public static void parallelPrefix(double[] a, int from, int to, DoubleBinaryOperator op) {
        Elements.checkRange(a.length, from, to);
        for (int i = from + 1; i < to; i++) {
            a[i] = op.applyAsDouble(a[i - 1], a[i]);
        }
    }

    public static Spliterator.OfDouble spliterator(double[] a) {
        return spliterator(a, 0, a.length);
    }

    public static Spliterator.OfDouble spliterator(double[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static DoubleStream stream(double[] a) {
        return stream(a, 0, a.length);
    }

    public static DoubleStream stream(double[] a, int from, int to) {
        return StreamSupport.doubleStream(spliterator(a, from, to), false);
    }
}
