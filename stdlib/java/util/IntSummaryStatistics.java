package java.util;

import java.util.function.IntConsumer;

/** The count, sum, least and greatest of {@code int} values. */
public class IntSummaryStatistics implements IntConsumer {
    private long count;
    private long sum;
    private int min = Integer.MAX_VALUE;
    private int max = Integer.MIN_VALUE;

    public IntSummaryStatistics() {}

    public IntSummaryStatistics(long count, int min, int max, long sum) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count > 0) {
            if (min > max) {
                throw new IllegalArgumentException("Minimum greater than maximum");
            }
            add(count, min, max, sum);
        }
    }

    private void add(long moreCount, int least, int greatest, long moreSum) {
        count += moreCount;
        sum += moreSum;
        min = Math.min(min, least);
        max = Math.max(max, greatest);
    }

    public void accept(int value) {
        add(1, value, value, value);
    }

    public void combine(IntSummaryStatistics other) {
        add(other.count, other.min, other.max, other.sum);
    }

    public final long getCount() {
        return count;
    }

    public final long getSum() {
        return sum;
    }

    public final int getMin() {
        return min;
    }

    public final int getMax() {
        return max;
    }

    public final double getAverage() {
        return count > 0 ? (double) sum / count : 0;
    }

    public String toString() {
        return String.format("%s{count=%d, sum=%d, min=%d, average=%f, max=%d}", getClass().getSimpleName(), count, sum,
                min, getAverage(), max);
    }
}
