package java.util.concurrent.atomic;

import java.io.Serializable;

/** A running sum of {@code double} values. */
public class DoubleAdder extends Number implements Serializable {
    private double sum;

    public DoubleAdder() {}

    public void add(double x) {
        sum += x;
    }

    public double sum() {
        return sum;
    }

    public void reset() {
        sum = 0;
    }

    public double sumThenReset() {
        double old = sum;
        sum = 0;
        return old;
    }

    public int intValue() {
        return (int) sum;
    }

    public long longValue() {
        return (long) sum;
    }

    public float floatValue() {
        return (float) sum;
    }

    public double doubleValue() {
        return sum;
    }

    public String toString() {
        return String.valueOf(sum);
    }
}
