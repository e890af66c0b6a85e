package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.time.Days;
import brvm.time.Times;
import java.io.Serializable;
import java.time.chrono.ChronoLocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.Objects;

/** A date and a time of day, without a zone. */
public final class LocalDateTime implements Temporal, TemporalAdjuster, ChronoLocalDateTime<LocalDate>, Serializable {
    public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
    public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);

    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = Objects.requireNonNull(date, "date");
        this.time = Objects.requireNonNull(time, "time");
    }

    public static LocalDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(date, time);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
        return LocalDate.of(year, month, day).atTime(hour, minute);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
        return LocalDate.of(year, month, day).atTime(hour, minute);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
        return ofEpochSecond(instant.getEpochSecond(), instant.getNano(), zone.getRules().getOffset(instant));
    }

    public static LocalDateTime ofEpochSecond(long second, int nano, ZoneOffset offset) {
        long local = second + offset.getTotalSeconds();
        long ofDay = (long) Math.floorMod(local, Days.SECONDS) * Times.BILLION + NANO_OF_SECOND.checkValidValue(nano);
        return of(LocalDate.ofEpochDay(Math.floorDiv(local, Days.SECONDS)), LocalTime.ofNanoOfDay(ofDay));
    }

    public static LocalDateTime from(TemporalAccessor temporal) {
        return of(LocalDate.ofEpochDay(Times.need(temporal, EPOCH_DAY, "LocalDateTime")),
                LocalTime.ofNanoOfDay(Times.need(temporal, NANO_OF_DAY, "LocalDateTime")));
    }

    public static LocalDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDateTime::from);
    }

    public LocalDate toLocalDate() {
        return date;
    }

    public LocalTime toLocalTime() {
        return time;
    }

    public int getYear() {
        return date.getYear();
    }

    public int getMonthValue() {
        return date.getMonthValue();
    }

    public Month getMonth() {
        return date.getMonth();
    }

    public int getDayOfMonth() {
        return date.getDayOfMonth();
    }

    public int getDayOfYear() {
        return date.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return date.getDayOfWeek();
    }

    public int getHour() {
        return time.getHour();
    }

    public int getMinute() {
        return time.getMinute();
    }

    public int getSecond() {
        return time.getSecond();
    }

    public int getNano() {
        return time.getNano();
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, NANO_OF_SECOND, ERA);
    }

    public ValueRange range(TemporalField field) {
        return !(field instanceof ChronoField) ? field.rangeRefinedBy(this)
                : field.isTimeBased()          ? field.range()
                                               : date.range(field);
    }

    public long getLong(TemporalField field) {
        return !(field instanceof ChronoField) ? field.getFrom(this)
                : field.isTimeBased()          ? time.getLong(field)
                                               : date.getLong(field);
    }

    public LocalDateTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField)) {
            return field.adjustInto(this, value);
        }
        return field.isTimeBased() ? of(date, time.with(field, value)) : of(date.with(field, value), time);
    }

    public LocalDateTime withYear(int value) {
        return with(YEAR, value);
    }

    public LocalDateTime withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public LocalDateTime withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public LocalDateTime withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public LocalDateTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public LocalDateTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public LocalDateTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public LocalDateTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public LocalDateTime truncatedTo(TemporalUnit unit) {
        return of(date, time.truncatedTo(unit));
    }

    public LocalDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (!unit.isTimeBased()) {
            return of(date.plus(amount, unit), time);
        }
        LocalTime moved = time.plus(amount, unit);
        long perDay = Days.NANOS / unit.getDuration().toNanos();
        return of(date.plusDays(Math.floorDiv(amount, perDay) + (moved.isBefore(time) ? 1 : 0)), moved);
    }

    public LocalDateTime with(TemporalAdjuster adjuster) {
        return (LocalDateTime) adjuster.adjustInto(this);
    }

    public LocalDateTime plus(TemporalAmount amount) {
        return (LocalDateTime) amount.addTo(this);
    }

    public LocalDateTime minus(TemporalAmount amount) {
        return (LocalDateTime) amount.subtractFrom(this);
    }

    public LocalDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalDateTime plusYears(long years) {
        return plus(years, YEARS);
    }

    public LocalDateTime plusMonths(long months) {
        return plus(months, MONTHS);
    }

    public LocalDateTime plusWeeks(long weeks) {
        return plus(weeks, WEEKS);
    }

    public LocalDateTime plusDays(long days) {
        return plus(days, DAYS);
    }

    public LocalDateTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public LocalDateTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public LocalDateTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public LocalDateTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public LocalDateTime minusYears(long years) {
        return minus(years, YEARS);
    }

    public LocalDateTime minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public LocalDateTime minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public LocalDateTime minusDays(long days) {
        return minus(days, DAYS);
    }

    public LocalDateTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public LocalDateTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public LocalDateTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public LocalDateTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    public long until(Temporal end, TemporalUnit unit) {
        LocalDateTime other = from(end);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, other);
        }
        if (unit.isTimeBased()) {
            return toInstant(ZoneOffset.UTC).until(other.toInstant(ZoneOffset.UTC), unit);
        }
        int direction = Integer.signum(other.date.compareTo(date));
        // The last day counts only if it is whole.
        return date.until(
                other.time.compareTo(time) == -direction ? other.date.minusDays(direction) : other.date, unit);
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.of(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.of(this, zone);
    }

    public boolean equals(Object other) {
        return other instanceof LocalDateTime that && date.equals(that.date) && time.equals(that.time);
    }

    public int hashCode() {
        return date.hashCode() ^ time.hashCode();
    }

    public String toString() {
        return date + "T" + time;
    }
}
