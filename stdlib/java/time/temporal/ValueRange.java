package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;

/** The values that a field can have, where both ends may vary. */
public final class ValueRange implements Serializable {
    private final long least;
    private final long largestLeast;
    private final long smallestMost;
    private final long most;

    private ValueRange(long least, long largestLeast, long smallestMost, long most) {
        if (least > largestLeast || smallestMost > most || largestLeast > most || least > smallestMost) {
            throw new IllegalArgumentException("Minimum value must be less than maximum value");
        }
        this.least = least;
        this.largestLeast = largestLeast;
        this.smallestMost = smallestMost;
        this.most = most;
    }

    public static ValueRange of(long least, long most) {
        return of(least, most, most);
    }

    public static ValueRange of(long least, long smallestMost, long most) {
        return of(least, least, smallestMost, most);
    }

    public static ValueRange of(long least, long largestLeast, long smallestMost, long most) {
        return new ValueRange(least, largestLeast, smallestMost, most);
    }

    public boolean isFixed() {
        return least == largestLeast && smallestMost == most;
    }

    public long getMinimum() {
        return least;
    }

    public long getLargestMinimum() {
        return largestLeast;
    }

    public long getSmallestMaximum() {
        return smallestMost;
    }

    public long getMaximum() {
        return most;
    }

    public boolean isIntValue() {
        return least >= Integer.MIN_VALUE && most <= Integer.MAX_VALUE;
    }

    public boolean isValidValue(long value) {
        return value >= least && value <= most;
    }

    public boolean isValidIntValue(long value) {
        return isIntValue() && isValidValue(value);
    }

    public long checkValidValue(long value, TemporalField field) {
        return check(isValidValue(value), value, field);
    }

    public int checkValidIntValue(long value, TemporalField field) {
        return (int) check(isValidIntValue(value), value, field);
    }

    private long check(boolean valid, long value, TemporalField field) {
        if (!valid) {
            throw new DateTimeException("Invalid value" + (field == null ? "" : " for " + field) + " (valid values "
                    + this + "): " + value);
        }
        return value;
    }

    public boolean equals(Object other) {
        return other instanceof ValueRange && toString().equals(other.toString());
    }

    public int hashCode() {
        return toString().hashCode();
    }

    public String toString() {
        return least + (least == largestLeast ? "" : "/" + largestLeast) + " - " + smallestMost
                + (most == smallestMost ? "" : "/" + most);
    }
}
