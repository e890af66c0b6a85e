package java.time.temporal;

import brvm.time.Times;

/** Something with the fields of a date or a time. */
public interface TemporalAccessor {
    boolean isSupported(TemporalField field);
    long getLong(TemporalField field);

    default ValueRange range(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.rangeRefinedBy(this);
        }
        if (!isSupported(field)) {
            throw Times.lacks(field);
        }
        return field.range();
    }

    default int get(TemporalField field) {
        ValueRange range = range(field);
        if (!range.isIntValue()) {
            throw new UnsupportedTemporalTypeException(
                    "Invalid field '" + field + "' for get() method, use getLong() instead");
        }
        return range.checkValidIntValue(getLong(field), field);
    }

    default<R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? null : query.queryFrom(this);
    }
}
