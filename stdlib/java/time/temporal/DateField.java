package java.time.temporal;

import brvm.time.Times;
import java.time.LocalDate;
import java.util.function.ToLongFunction;

/** A field that is worked out from the date. */
record DateField(String name, TemporalUnit getBaseUnit, TemporalUnit getRangeUnit, ValueRange range,
        ToLongFunction<LocalDate> reading) implements TemporalField {
    public boolean isDateBased() {
        return true;
    }

    public boolean isTimeBased() {
        return false;
    }

    public boolean isSupportedBy(TemporalAccessor temporal) {
        return temporal.isSupported(ChronoField.EPOCH_DAY);
    }

    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        if (range.isFixed()) {
            return range;
        }
        // The field is highest and lowest at the ends of the run in which it grows.
        LocalDate first = LocalDate.from(temporal);
        LocalDate last = first;
        while (getFrom(first.minusDays(1)) <= getFrom(first)) {
            first = first.minusDays(1);
        }
        while (getFrom(last.plusDays(1)) >= getFrom(last)) {
            last = last.plusDays(1);
        }
        return ValueRange.of(getFrom(first), getFrom(last));
    }

    public long getFrom(TemporalAccessor temporal) {
        if (!isSupportedBy(temporal)) {
            throw Times.lacks(this);
        }
        return reading.applyAsLong(LocalDate.from(temporal));
    }

    public <R extends Temporal> R adjustInto(R temporal, long value) {
        if (getBaseUnit == ChronoUnit.YEARS) {
            throw brvm.vm.Vm.unsupported("setting the field " + name);
        }
        long change = range.checkValidValue(value, this) - getFrom(temporal);
        return getBaseUnit.addTo(temporal, getBaseUnit == ChronoUnit.MONTHS ? 3 * change : change);
    }

    public boolean equals(Object other) {
        return other instanceof DateField field && name.equals(field.name);
    }

    public int hashCode() {
        return name.hashCode();
    }

    public String toString() {
        return name;
    }
}
