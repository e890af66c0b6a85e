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

/** A moment, in seconds and nanoseconds since 1970. */
public final class Instant implements Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {
    public static final Instant EPOCH = new Instant(Duration.ZERO);
    public static final Instant MIN = new Instant(Duration.ofSeconds(-31_557_014_167_219_200L));
    public static final Instant MAX = new Instant(Duration.ofSeconds(31_556_889_864_403_199L, 999_999_999));

    private final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        this.sinceEpoch = sinceEpoch;
    }

    private static Instant of(Duration sinceEpoch) {
        if (sinceEpoch.getSeconds() < MIN.getEpochSecond() || sinceEpoch.getSeconds() > MAX.getEpochSecond()) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        return new Instant(sinceEpoch);
    }

    public static Instant now() {
        return ofEpochMilli(System.currentTimeMillis());
    }

    public static Instant now(Clock clock) {
        return clock.instant();
    }

    public static Instant ofEpochSecond(long second) {
        return of(Duration.ofSeconds(second));
    }

    public static Instant ofEpochSecond(long second, long nanos) {
        return of(Duration.ofSeconds(second, nanos));
    }

    public static Instant ofEpochMilli(long milli) {
        return of(Duration.ofMillis(milli));
    }

    public static Instant from(TemporalAccessor temporal) {
        return ofEpochSecond(Times.need(temporal, INSTANT_SECONDS, "Instant"), temporal.getLong(NANO_OF_SECOND));
    }

    public static Instant parse(CharSequence text) {
        return DateTimeFormatter.ISO_INSTANT.parse(text, Instant::from);
    }

    public long getEpochSecond() {
        return sinceEpoch.getSeconds();
    }

    public int getNano() {
        return sinceEpoch.getNano();
    }

    public long toEpochMilli() {
        return sinceEpoch.plusNanos(-(getNano() % 1_000_000)).toMillis();
    }

    public boolean isSupported(TemporalField field) {
        return field == NANO_OF_SECOND || field == MICRO_OF_SECOND || field == MILLI_OF_SECOND
                || Times.supports(this, field, INSTANT_SECONDS, INSTANT_SECONDS);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() || unit == DAYS
                                          : unit != null && unit.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (field == INSTANT_SECONDS) {
            return getEpochSecond();
        }
        return field instanceof ChronoField && isSupported(field)
                ? getNano() / field.getBaseUnit().getDuration().getNano()
                : Times.foreign(this, field);
    }

    public Instant with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        return plus(known.checkValidValue(value) - getLong(field), field.getBaseUnit()).keeping(field);
    }

    /** Setting a coarse fraction clears the finer digits. */
    private Instant keeping(TemporalField field) {
        return field == INSTANT_SECONDS ? this : truncatedTo(field.getBaseUnit());
    }

    public Instant truncatedTo(TemporalUnit unit) {
        long ofDay = (long) Math.floorMod(getEpochSecond(), Days.SECONDS) * Times.BILLION + getNano();
        return minusNanos(ofDay % Times.truncationStep(unit));
    }

    public Instant plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (!isSupported(unit)) {
            throw Times.lacks(unit);
        }
        return of(sinceEpoch.plus(amount, unit));
    }

    public Instant with(TemporalAdjuster adjuster) {
        return (Instant) adjuster.adjustInto(this);
    }

    public Instant plus(TemporalAmount amount) {
        return (Instant) amount.addTo(this);
    }

    public Instant minus(TemporalAmount amount) {
        return (Instant) amount.subtractFrom(this);
    }

    public Instant minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public Instant plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public Instant plusMillis(long millis) {
        return plus(millis, MILLIS);
    }

    public Instant plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public Instant minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public Instant minusMillis(long millis) {
        return minus(millis, MILLIS);
    }

    public Instant minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(INSTANT_SECONDS, getEpochSecond()).with(NANO_OF_SECOND, getNano());
    }

    public long until(Temporal end, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? Times.count(until(from(end)), unit) : unit.between(this, from(end));
    }

    public Duration until(Instant end) {
        return end.sinceEpoch.minus(sinceEpoch);
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.ofInstant(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.ofInstant(this, zone);
    }

    public int compareTo(Instant other) {
        return sinceEpoch.compareTo(other.sinceEpoch);
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof Instant instant && sinceEpoch.equals(instant.sinceEpoch);
    }

    public int hashCode() {
        return sinceEpoch.hashCode();
    }

    public String toString() {
        int[] date = Days.split(Math.floorDiv(getEpochSecond(), Days.SECONDS), true);
        int second = Math.floorMod(getEpochSecond(), Days.SECONDS);
        return LocalDate.text(date[0], date[1], date[2]) + "T" + LocalTime.ofSecondOfDay(second - second % 60) + ":"
                + Locales.padded(second % 60, 2) + Times.fraction(getNano()) + "Z";
    }
}
