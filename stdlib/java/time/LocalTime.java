package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.text.Locales;
import brvm.time.Days;
import brvm.time.Times;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A time of day, without a zone. */
public final class LocalTime implements Temporal, TemporalAdjuster, Comparable<LocalTime>, Serializable {
    public static final LocalTime MIN = new LocalTime(0);
    public static final LocalTime MAX = new LocalTime(Days.NANOS - 1);
    public static final LocalTime MIDNIGHT = MIN;
    public static final LocalTime NOON = new LocalTime(Days.NANOS / 2);

    private final long nanos;

    private LocalTime(long nanos) {
        this.nanos = nanos;
    }

    public static LocalTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        long seconds = HOUR_OF_DAY.checkValidValue(hour) * 3600 + MINUTE_OF_HOUR.checkValidValue(minute) * 60
                + SECOND_OF_MINUTE.checkValidValue(second);
        return new LocalTime(seconds * Times.BILLION + NANO_OF_SECOND.checkValidValue(nano));
    }

    public static LocalTime ofSecondOfDay(long second) {
        return new LocalTime(SECOND_OF_DAY.checkValidValue(second) * Times.BILLION);
    }

    public static LocalTime ofNanoOfDay(long nano) {
        return new LocalTime(NANO_OF_DAY.checkValidValue(nano));
    }

    public static LocalTime ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalTime();
    }

    public static LocalTime from(TemporalAccessor temporal) {
        return new LocalTime(Times.need(temporal, NANO_OF_DAY, "LocalTime"));
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int getHour() {
        return toSecondOfDay() / 3600;
    }

    public int getMinute() {
        return toSecondOfDay() / 60 % 60;
    }

    public int getSecond() {
        return toSecondOfDay() % 60;
    }

    public int getNano() {
        return (int) (nanos % Times.BILLION);
    }

    public int toSecondOfDay() {
        return (int) (nanos / Times.BILLION);
    }

    public long toNanoOfDay() {
        return nanos;
    }

    public long toEpochSecond(LocalDate date, ZoneOffset offset) {
        return atDate(date).toEpochSecond(offset);
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, NANO_OF_SECOND, AMPM_OF_DAY);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() : unit != null && unit.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField && field.isTimeBased())) {
            return Times.foreign(this, field);
        }
        long value = nanos % field.getRangeUnit().getDuration().toNanos() / field.getBaseUnit().getDuration().toNanos();
        // The hours of a clock's face start at 1, and call 0 their last.
        return value < field.range().getMinimum() ? field.range().getMaximum() : value;
    }

    public LocalTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        long count = field.range().getMaximum() - field.range().getMinimum() + 1;
        LocalTime moved = plus(known.checkValidValue(value) % count - getLong(field) % count, field.getBaseUnit());
        return field.getBaseUnit().getDuration().getSeconds() == 0 ? moved.truncatedTo(field.getBaseUnit()) : moved;
    }

    public LocalTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public LocalTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public LocalTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public LocalTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        return new LocalTime(nanos - nanos % Times.truncationStep(unit));
    }

    private static long nanosIn(TemporalUnit unit) {
        if (!unit.isTimeBased()) {
            throw Times.lacks(unit);
        }
        return unit.getDuration().toNanos();
    }

    public LocalTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        long step = nanosIn(unit);
        return new LocalTime(Math.floorMod(nanos + amount % (Days.NANOS / step) * step, Days.NANOS));
    }

    public LocalTime with(TemporalAdjuster adjuster) {
        return (LocalTime) adjuster.adjustInto(this);
    }

    public LocalTime plus(TemporalAmount amount) {
        return (LocalTime) amount.addTo(this);
    }

    public LocalTime minus(TemporalAmount amount) {
        return (LocalTime) amount.subtractFrom(this);
    }

    public LocalTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public LocalTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public LocalTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public LocalTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public LocalTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public LocalTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public LocalTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public LocalTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(NANO_OF_DAY, nanos);
    }

    public long until(Temporal end, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? (from(end).nanos - nanos) / nanosIn(unit) : unit.between(this, from(end));
    }

    public LocalDateTime atDate(LocalDate date) {
        return LocalDateTime.of(date, this);
    }

    public int compareTo(LocalTime other) {
        return Long.compare(nanos, other.nanos);
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof LocalTime time && nanos == time.nanos;
    }

    public int hashCode() {
        return Long.hashCode(nanos);
    }

    public String toString() {
        String text = Locales.padded(getHour(), 2) + ":" + Locales.padded(getMinute(), 2);
        return getSecond() == 0 && getNano() == 0
                ? text
                : text + ":" + Locales.padded(getSecond(), 2) + Times.fraction(getNano());
    }
}
