package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.time.Times;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.Comparator;

/** A date and a time at a fixed offset from UTC. */
public final class OffsetDateTime implements Temporal, TemporalAdjuster, Comparable<OffsetDateTime>, Serializable {
    public static final OffsetDateTime MIN = LocalDateTime.MIN.atOffset(ZoneOffset.MAX);
    public static final OffsetDateTime MAX = LocalDateTime.MAX.atOffset(ZoneOffset.MIN);

    /** Its zone is its offset. */
    private final ZonedDateTime zoned;

    private OffsetDateTime(ZonedDateTime zoned) {
        this.zoned = zoned;
    }

    public static Comparator<OffsetDateTime> timeLineOrder() {
        return Comparator.comparing(OffsetDateTime::toInstant);
    }

    public static OffsetDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static OffsetDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset offset) {
        return of(date.atTime(time), offset);
    }

    public static OffsetDateTime of(LocalDateTime local, ZoneOffset offset) {
        return new OffsetDateTime(local.atZone(offset));
    }

    public static OffsetDateTime of(
            int year, int month, int day, int hour, int minute, int second, int nano, ZoneOffset offset) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), offset);
    }

    public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
        return instant.atZone(zone).toOffsetDateTime();
    }

    public static OffsetDateTime from(TemporalAccessor temporal) {
        ZoneOffset offset = ZoneOffset.ofTotalSeconds((int) Times.need(temporal, OFFSET_SECONDS, "OffsetDateTime"));
        return ofInstant(Instant.ofEpochSecond(Times.need(temporal, INSTANT_SECONDS, "OffsetDateTime"),
                                 temporal.getLong(NANO_OF_SECOND)),
                offset);
    }

    public static OffsetDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    public static OffsetDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, OffsetDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public LocalDateTime toLocalDateTime() {
        return zoned.toLocalDateTime();
    }

    public LocalDate toLocalDate() {
        return zoned.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return zoned.toLocalTime();
    }

    public Instant toInstant() {
        return zoned.toInstant();
    }

    public long toEpochSecond() {
        return zoned.toEpochSecond();
    }

    public ZoneOffset getOffset() {
        return zoned.getOffset();
    }

    public int getYear() {
        return zoned.getYear();
    }

    public int getMonthValue() {
        return zoned.getMonthValue();
    }

    public Month getMonth() {
        return zoned.getMonth();
    }

    public int getDayOfMonth() {
        return zoned.getDayOfMonth();
    }

    public int getDayOfYear() {
        return zoned.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return zoned.getDayOfWeek();
    }

    public int getHour() {
        return zoned.getHour();
    }

    public int getMinute() {
        return zoned.getMinute();
    }

    public int getSecond() {
        return zoned.getSecond();
    }

    public int getNano() {
        return zoned.getNano();
    }

    public ZonedDateTime toZonedDateTime() {
        return zoned;
    }

    public ZonedDateTime atZoneSameInstant(ZoneId zone) {
        return zoned.withZoneSameInstant(zone);
    }

    public ZonedDateTime atZoneSimilarLocal(ZoneId zone) {
        return zoned.withZoneSameLocal(zone);
    }

    public OffsetDateTime withOffsetSameLocal(ZoneOffset offset) {
        return of(toLocalDateTime(), offset);
    }

    public OffsetDateTime withOffsetSameInstant(ZoneOffset offset) {
        return ofInstant(toInstant(), offset);
    }

    public boolean isSupported(TemporalField field) {
        return zoned.isSupported(field);
    }

    public boolean isSupported(TemporalUnit unit) {
        return zoned.isSupported(unit);
    }

    public ValueRange range(TemporalField field) {
        return zoned.range(field);
    }

    public long getLong(TemporalField field) {
        return zoned.getLong(field);
    }

    public OffsetDateTime with(TemporalField field, long value) {
        return field == OFFSET_SECONDS
                ? withOffsetSameLocal(ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)))
                : new OffsetDateTime(zoned.with(field, value));
    }

    public OffsetDateTime withYear(int value) {
        return with(YEAR, value);
    }

    public OffsetDateTime withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public OffsetDateTime withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public OffsetDateTime withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public OffsetDateTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public OffsetDateTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public OffsetDateTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public OffsetDateTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public OffsetDateTime truncatedTo(TemporalUnit unit) {
        return new OffsetDateTime(zoned.truncatedTo(unit));
    }

    public OffsetDateTime plus(long amount, TemporalUnit unit) {
        return new OffsetDateTime(zoned.plus(amount, unit));
    }

    public OffsetDateTime with(TemporalAdjuster adjuster) {
        return (OffsetDateTime) adjuster.adjustInto(this);
    }

    public OffsetDateTime plus(TemporalAmount amount) {
        return (OffsetDateTime) amount.addTo(this);
    }

    public OffsetDateTime minus(TemporalAmount amount) {
        return (OffsetDateTime) amount.subtractFrom(this);
    }

    public OffsetDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public OffsetDateTime plusYears(long years) {
        return plus(years, YEARS);
    }

    public OffsetDateTime plusMonths(long months) {
        return plus(months, MONTHS);
    }

    public OffsetDateTime plusWeeks(long weeks) {
        return plus(weeks, WEEKS);
    }

    public OffsetDateTime plusDays(long days) {
        return plus(days, DAYS);
    }

    public OffsetDateTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public OffsetDateTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public OffsetDateTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public OffsetDateTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public OffsetDateTime minusYears(long years) {
        return minus(years, YEARS);
    }

    public OffsetDateTime minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public OffsetDateTime minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public OffsetDateTime minusDays(long days) {
        return minus(days, DAYS);
    }

    public OffsetDateTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public OffsetDateTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public OffsetDateTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public OffsetDateTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(toLocalDateTime()).with(getOffset());
    }

    public long until(Temporal end, TemporalUnit unit) {
        return zoned.until(from(end), unit);
    }

    public int compareTo(OffsetDateTime other) {
        return zoned.compareTo(other.zoned);
    }

    public boolean isAfter(OffsetDateTime other) {
        return zoned.isAfter(other.zoned);
    }

    public boolean isBefore(OffsetDateTime other) {
        return zoned.isBefore(other.zoned);
    }

    public boolean isEqual(OffsetDateTime other) {
        return zoned.isEqual(other.zoned);
    }

    public boolean equals(Object other) {
        return other instanceof OffsetDateTime that && zoned.equals(that.zoned);
    }

    public int hashCode() {
        return toLocalDateTime().hashCode() ^ getOffset().hashCode();
    }

    public String toString() {
        return zoned.toString();
    }
}
