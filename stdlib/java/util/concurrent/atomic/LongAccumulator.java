package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;

/** A running result of an operator over {@code long} values. */
public class LongAccumulator extends Number implements Serializable {
    private final LongBinaryOperator operator;
    private final long identity;
    private long result;

    public LongAccumulator(LongBinaryOperator operator, long identity) {
        this.operator = operator;
        this.identity = identity;
        this.result = identity;
    }

    public void accumulate(long x) {
        result = operator.applyAsLong(result, x);
    }

    public long get() {
        return result;
    }

    public void reset() {
        result = identity;
    }

    public long getThenReset() {
        long old = result;
        result = identity;
        return old;
    }

    public int intValue() {
        return (int) result;
    }

    public long longValue() {
        return result;
    }

    public float floatValue() {
        return (float) result;
    }

    public double doubleValue() {
        return result;
    }

    public String toString() {
        return String.valueOf(result);
    }
}
