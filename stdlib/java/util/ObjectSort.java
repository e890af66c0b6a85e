package java.util;

/** The stable sort of objects: binary insertion for short ranges, merged in halves. */
final class ObjectSort {
    /** Shorter ranges make the same comparisons as on the JDK, which matters to a comparator that is not an order. */
    private static final int MERGE_FROM = 32;

    private ObjectSort() {}

    static void sort(Object[] a, int from, int to, Comparator<?> comparator) {
        if (to - from < 2) {
            return;
        }
        Comparator<Object> order = comparator == Orders.Natural.INSTANCE ? null : (Comparator<Object>) comparator;
        int sortedEnd = straightenRun(a, from, to, order);
        if (to - from < MERGE_FROM) {
            insertAll(a, from, sortedEnd, to, order);
        } else if (sortedEnd < to) {
            mergeSort(a, from, to, new Object[(to - from) / 2], order);
        }
    }

    private static int compare(Object x, Object y, Comparator<Object> order) {
        return order == null ? ((Comparable<Object>) x).compareTo(y) : order.compare(x, y);
    }

    /** Finds the end of the leading run, and turns the run round if it strictly descends. */
    private static int straightenRun(Object[] a, int from, int to, Comparator<Object> order) {
        boolean descending = compare(a[from + 1], a[from], order) < 0;
        int end = from + 2;
        while (end < to && (compare(a[end], a[end - 1], order) < 0) == descending) {
            end++;
        }
        for (int i = from, j = end - 1; descending && i < j; i++, j--) {
            Object held = a[i];
            a[i] = a[j];
            a[j] = held;
        }
        return end;
    }

    private static void insertAll(Object[] a, int from, int sortedEnd, int to, Comparator<Object> order) {
        for (int i = sortedEnd; i < to; i++) {
            Object e = a[i];
            Comparable<Object> natural = order == null ? (Comparable<Object>) e : null;
            int low = from;
            int high = i;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if ((order == null ? natural.compareTo(a[middle]) : order.compare(e, a[middle])) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            if (low < i) {
                System.arraycopy(a, low, a, low + 1, i - low);
                a[low] = e;
            }
        }
    }

    private static void mergeSort(Object[] a, int from, int to, Object[] spare, Comparator<Object> order) {
        if (to - from < MERGE_FROM) {
            insertAll(a, from, straightenRun(a, from, to, order), to, order);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(a, from, middle, spare, order);
        mergeSort(a, middle, to, spare, order);
        if (compare(a[middle], a[middle - 1], order) >= 0) {
            return;
        }
        int leftCount = middle - from;
        System.arraycopy(a, from, spare, 0, leftCount);
        int left = 0;
        int right = middle;
        int out = from;
        Object x = spare[0];
        Object y = a[right];
        try {
            while (true) {
                if ((order == null ? ((Comparable<Object>) y).compareTo(x) : order.compare(y, x)) < 0) {
                    a[out++] = y;
                    if (++right == to) {
                        break;
                    }
                    y = a[right];
                } else {
                    a[out++] = x;
                    if (++left == leftCount) {
                        break;
                    }
                    x = spare[left];
                }
            }
        } finally {
            // Also when a comparison throws, so that no element is lost.
            System.arraycopy(spare, left, a, out, leftCount - left);
        }
    }
}
