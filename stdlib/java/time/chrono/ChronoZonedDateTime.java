package java.time.chrono;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A date and a time in a zone. */
public interface ChronoZonedDateTime<D extends ChronoLocalDate> extends Temporal, Comparable<ChronoZonedDateTime<?>> {
    ChronoLocalDateTime<D> toLocalDateTime();
    ZoneOffset getOffset();
    ZoneId getZone();

    default boolean isSupported(TemporalUnit unit) {
        return toLocalDateTime().isSupported(unit);
    }

    default long toEpochSecond() {
        return toLocalDateTime().toEpochSecond(getOffset());
    }

    default Instant toInstant() {
        return toLocalDateTime().toInstant(getOffset());
    }

    default int compareTo(ChronoZonedDateTime<?> other) {
        int order = toInstant().compareTo(other.toInstant());
        order = order != 0 ? order : toLocalDateTime().compareTo(other.toLocalDateTime());
        return order != 0 ? order : getZone().getId().compareTo(other.getZone().getId());
    }

    default boolean isAfter(ChronoZonedDateTime<?> other) {
        return toInstant().isAfter(other.toInstant());
    }

    default boolean isBefore(ChronoZonedDateTime<?> other) {
        return toInstant().isBefore(other.toInstant());
    }

    default boolean isEqual(ChronoZonedDateTime<?> other) {
        return toInstant().equals(other.toInstant());
    }

    ChronoZonedDateTime<D> with(TemporalField field, long value);
    ChronoZonedDateTime<D> plus(long amount, TemporalUnit unit);

    @SuppressWarnings("unchecked")
    default ChronoZonedDateTime<D> with(TemporalAdjuster adjuster) {
        return (ChronoZonedDateTime<D>) Temporal.super.with(adjuster);
    }

    @SuppressWarnings("unchecked")
    default ChronoZonedDateTime<D> plus(TemporalAmount amount) {
        return (ChronoZonedDateTime<D>) Temporal.super.plus(amount);
    }

    @SuppressWarnings("unchecked")
    default ChronoZonedDateTime<D> minus(TemporalAmount amount) {
        return (ChronoZonedDateTime<D>) Temporal.super.minus(amount);
    }

    @SuppressWarnings("unchecked")
    default ChronoZonedDateTime<D> minus(long amount, TemporalUnit unit) {
        return (ChronoZonedDateTime<D>) Temporal.super.minus(amount, unit);
    }

    default String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    default long getLong(TemporalField field) {
        return field == ChronoField.INSTANT_SECONDS   ? toEpochSecond()
                : field == ChronoField.OFFSET_SECONDS ? getOffset().getTotalSeconds()
                : field instanceof ChronoField        ? toLocalDateTime().getLong(field)
                                                      : field.getFrom(this);
    }
}
