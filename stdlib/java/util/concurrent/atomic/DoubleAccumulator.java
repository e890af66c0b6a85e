package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;

/** A running result of an operator over {@code double} values. */
public class DoubleAccumulator extends Number implements Serializable {
    private final DoubleBinaryOperator operator;
    private final double identity;
    private double result;

    public DoubleAccumulator(DoubleBinaryOperator operator, double identity) {
        this.operator = operator;
        this.identity = identity;
        this.result = identity;
    }

    public void accumulate(double x) {
        result = operator.applyAsDouble(result, x);
    }

    public double get() {
        return result;
    }

    public void reset() {
        result = identity;
    }

    public double getThenReset() {
        double old = result;
        result = identity;
        return old;
    }

    public int intValue() {
        return (int) result;
    }

    public long longValue() {
        return (long) result;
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
