package java.util;

/** Merges the sorted runs of an array as they are found, for {@link ObjectSort}. */
final class RunMerger {
    /** Galloping goes on while it finds stretches of this length. */
    private static final int LONG_STRETCH = 7;
    private final Object[] array;
    /** Null for the natural order. */
    private final Comparator<Object> order;
    /**
     * Run {@code i} goes from bound {@code i} to the next. The lengths fall at least as fast as Fibonacci's numbers.
     */
    private final int[] bounds = new int[50];
    private int count;
    /** How many wins in a row start a gallop. */
    private int patience = LONG_STRETCH;
    /** During a merge: where the next element goes, and in which direction the merge moves. */
    private int out;
    private int step;

    /** What is left of one run in a merge. */
    private static final class Side {
        final Object[] elements;
        /** How many elements the merge leaves to its ending: the last of the run that was copied out. */
        final int reserved;
        int at;
        int left;

        Side(Object[] elements, int start, int length, int step, int reserved) {
            this.elements = elements;
            this.reserved = reserved;
            this.at = step > 0 ? start : start + length - 1;
            this.left = length;
        }
    }

    RunMerger(Object[] array, int start, Comparator<Object> order) {
        this.array = array;
        this.order = order;
        bounds[0] = start;
    }

    private int length(int run) {
        return bounds[run + 1] - bounds[run];
    }

    private boolean isTooShort(int run) {
        return run >= 0 && length(run) <= length(run + 1) + length(run + 2);
    }

    /** Of the last three runs, the middle one joins its shorter neighbour. */
    private void mergeLast() {
        mergeAt(count > 2 && length(count - 3) < length(count - 1) ? count - 3 : count - 2);
    }

    void add(int end) {
        bounds[++count] = end;
        while (count > 1
                && (isTooShort(count - 3) || isTooShort(count - 4) || length(count - 2) <= length(count - 1))) {
            mergeLast();
        }
    }

    void finish() {
        while (count > 1) {
            mergeLast();
        }
    }

    private void mergeAt(int run) {
        int start = bounds[run];
        int middle = bounds[run + 1];
        int end = bounds[run + 2];
        System.arraycopy(bounds, run + 2, bounds, run + 1, count-- - run - 1);
        start = gallop(array[middle], true, array, start, middle, true);
        if (start == middle) {
            return;
        }
        end = gallop(array[middle - 1], false, array, middle, end, false);
        if (end == middle) {
            return;
        }
        // The shorter run is copied out, and the merge starts from its end of the range.
        step = middle - start <= end - middle ? 1 : -1;
        out = step > 0 ? start : end - 1;
        Object[] copy = new Object[Math.min(middle - start, end - middle)];
        System.arraycopy(array, step > 0 ? start : middle, copy, 0, copy.length);
        Side copied = new Side(copy, 0, copy.length, step, 1);
        Side inPlace = new Side(array, step > 0 ? middle : start, end - start - copy.length, step, 0);
        boolean more = move(inPlace, 1) && copied.left > 1;
        while (more) {
            more = alternate(copied, inPlace) && (step > 0 ? leap(copied, inPlace) : leap(inPlace, copied));
        }
        patience = Math.max(patience, 1);
        if (copied.left == 0) {
            throw new IllegalArgumentException("Comparison method violates its general contract!");
        }
        move(inPlace, inPlace.left);
        move(copied, copied.left);
    }

    /** Tells whether the merge goes on. */
    private boolean move(Side side, int length) {
        int back = step > 0 ? 0 : length - 1;
        if (length > 0) {
            System.arraycopy(side.elements, side.at - back, array, out - back, length);
        }
        side.at += step * length;
        out += step * length;
        side.left -= length;
        return side.left > side.reserved;
    }

    /** Takes one element at a time until a side keeps winning. Tells whether the merge goes on. */
    private boolean alternate(Side copied, Side inPlace) {
        Object[] all = array;
        Object[] copy = copied.elements;
        Comparator<Object> by = order;
        int direction = step;
        int most = patience;
        int to = out;
        int i = copied.at;
        int j = inPlace.at;
        int lastI = i + direction * (copied.left - 1);
        int endJ = j + direction * inPlace.left;
        int copiedWins = 0;
        int inPlaceWins = 0;
        while (i != lastI && j != endJ && copiedWins + inPlaceWins < most) {
            Object earlier = direction > 0 ? copy[i] : all[j];
            Object later = direction > 0 ? all[j] : copy[i];
            if ((by == null ? ((Comparable<Object>) later).compareTo(earlier) : by.compare(later, earlier)) < 0) {
                all[to] = all[j];
                j += direction;
                inPlaceWins++;
                copiedWins = 0;
            } else {
                all[to] = copy[i];
                i += direction;
                copiedWins++;
                inPlaceWins = 0;
            }
            to += direction;
        }
        copied.left -= direction * (i - copied.at);
        inPlace.left -= direction * (j - inPlace.at);
        copied.at = i;
        inPlace.at = j;
        out = to;
        return i != lastI && j != endJ;
    }

    /** Takes whole stretches until they become short. Tells whether the merge goes on. */
    private boolean leap(Side earlier, Side later) {
        int longest;
        do {
            longest = stretch(earlier, later.elements[later.at], true);
            if (!move(earlier, longest) || !move(later, 1)) {
                return false;
            }
            int length = stretch(later, earlier.elements[earlier.at], false);
            if (!move(later, length) || !move(earlier, 1)) {
                return false;
            }
            longest = Math.max(longest, length);
            patience--;
        } while (longest >= LONG_STRETCH);
        patience = Math.max(patience, 0) + 2;
        return true;
    }

    /** How many elements of a side the merge takes before a key of the other. */
    private int stretch(Side side, Object key, boolean afterEqual) {
        return step > 0
                ? gallop(key, afterEqual, side.elements, side.at, side.at + side.left, true) - side.at
                : side.at + 1 - gallop(key, afterEqual, side.elements, side.at + 1 - side.left, side.at + 1, false);
    }

    /** Where a key belongs in a sorted range, found by ever longer strides from one end and then by halving. */
    private int gallop(Object key, boolean afterEqual, Object[] elements, int low, int high, boolean upwards) {
        int least = afterEqual ? 0 : 1;
        int origin = upwards ? low : high - 1;
        int length = high - low;
        for (int offset = 0; offset < length && offset >= 0; offset = 2 * offset + 1) {
            int probe = upwards ? origin + offset : origin - offset;
            boolean above = ObjectSort.compare(key, elements[probe], order) >= least;
            if (above) {
                low = probe + 1;
            } else {
                high = probe;
            }
            if (above != upwards) {
                break;
            }
        }
        while (low < high) {
            int probe = (low + high) >>> 1;
            if (ObjectSort.compare(key, elements[probe], order) >= least) {
                low = probe + 1;
            } else {
                high = probe;
            }
        }
        return low;
    }
}
