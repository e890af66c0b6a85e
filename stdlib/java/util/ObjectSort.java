package java.util;

/**
 * The stable sort of objects, Tim Peters's timsort. It makes the same comparisons as the JDK does, so that a comparator
 * which is not quite an order gives the same result.
 */
final class ObjectSort {
    private static final int MERGE_FROM = 32;

    private ObjectSort() {}

    static void sort(Object[] a, int from, int to, Comparator<?> comparator) {
        if (to - from < 2) {
            return;
        }
        Comparator<Object> order = comparator == Orders.Natural.INSTANCE ? null : (Comparator<Object>) comparator;
        if (to - from < MERGE_FROM) {
            insertAll(a, from, straightenRun(a, from, to, order), to, order);
            return;
        }
        // Runs of this length number a power of two, or a little less.
        int halvings = 32 - Integer.numberOfLeadingZeros((to - from) / MERGE_FROM);
        int shortest = ((to - from - 1) >> halvings) + 1;
        RunMerger runs = new RunMerger(a, from, order);
        int end;
        for (int start = from; start < to; start = end) {
            int sortedEnd = start + 1 == to ? to : straightenRun(a, start, to, order);
            end = Math.max(sortedEnd, start + Math.min(shortest, to - start));
            insertAll(a, start, sortedEnd, end, order);
            runs.add(end);
        }
        runs.finish();
    }

    static int compare(Object x, Object y, Comparator<Object> order) {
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
}
