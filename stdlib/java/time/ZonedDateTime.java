package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.time.Times;
import java.io.Serializable;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.List;
import java.util.Objects;

/** A date and a time in a zone. Days are counted by its clocks, and shorter units by the time that passes. */
public final class ZonedDateTime implements Temporal, ChronoZonedDateTime<LocalDate>, Serializable {
    private final LocalDateTime local;
    private final ZoneOffset offset;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        this.local = Objects.requireNonNull(local, "localDateTime");
        this.offset = offset;
        this.zone = zone;
    }

    public static ZonedDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static ZonedDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
        return of(date.atTime(time), zone);
    }

    public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
        return ofLocal(local, zone, null);
    }

    public static ZonedDateTime of(
            int year, int month, int day, int hour, int minute, int second, int nano, ZoneId zone) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
    }

    public static ZonedDateTime ofLocal(LocalDateTime local, ZoneId zone, ZoneOffset preferred) {
        List<ZoneOffset> valid = Objects.requireNonNull(zone, "zone").getRules().getValidOffsets(local);
        if (valid.isEmpty()) {
            return ofInstant(local, zone.getRules().getOffset(local), zone);
        }
        return new ZonedDateTime(
                local, preferred != null && valid.contains(preferred) ? preferred : valid.get(0), zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        ZoneOffset offset = Objects.requireNonNull(zone, "zone").getRules().getOffset(instant);
        return new ZonedDateTime(
                LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset), offset, zone);
    }

    public static ZonedDateTime ofInstant(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        return ofInstant(local.toInstant(offset), zone);
    }

    public static ZonedDateTime from(TemporalAccessor temporal) {
        ZoneId zone = temporal.query(TemporalQueries.zone());
        if (zone == null) {
            throw Times.notIn("ZonedDateTime", temporal);
        }
        return ofInstant(Instant.ofEpochSecond(Times.need(temporal, INSTANT_SECONDS, "ZonedDateTime"),
                                 temporal.getLong(NANO_OF_SECOND)),
                zone);
    }

    public static ZonedDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
    }

    public static ZonedDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, ZonedDateTime::from);
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return local.toLocalTime();
    }

    public OffsetDateTime toOffsetDateTime() {
        return local.atOffset(offset);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public ZoneId getZone() {
        return zone;
    }

    public int getYear() {
        return local.getYear();
    }

    public int getMonthValue() {
        return local.getMonthValue();
    }

    public Month getMonth() {
        return local.getMonth();
    }

    public int getDayOfMonth() {
        return local.getDayOfMonth();
    }

    public int getDayOfYear() {
        return local.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return local.getDayOfWeek();
    }

    public int getHour() {
        return local.getHour();
    }

    public int getMinute() {
        return local.getMinute();
    }

    public int getSecond() {
        return local.getSecond();
    }

    public int getNano() {
        return local.getNano();
    }

    public ZonedDateTime withEarlierOffsetAtOverlap() {
        return of(local, zone);
    }

    public ZonedDateTime withLaterOffsetAtOverlap() {
        return ofLocal(local, zone, zone.getRules().getValidOffsets(local).getLast());
    }

    public ZonedDateTime withZoneSameLocal(ZoneId zone) {
        return ofLocal(local, zone, offset);
    }

    public ZonedDateTime withZoneSameInstant(ZoneId zone) {
        return ofInstant(local, offset, zone);
    }

    public ZonedDateTime withFixedOffsetZone() {
        return of(local, offset);
    }

    private ZonedDateTime at(LocalDateTime local) {
        return ofLocal(local, zone, offset);
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, NANO_OF_SECOND, OFFSET_SECONDS);
    }

    public ValueRange range(TemporalField field) {
        return field == INSTANT_SECONDS || field == OFFSET_SECONDS ? field.range() : local.range(field);
    }

    @SuppressWarnings("unchecked")
    public <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(this);
    }

    public ZonedDateTime with(TemporalField field, long value) {
        if (field == INSTANT_SECONDS) {
            return ofInstant(Instant.ofEpochSecond(value, getNano()), zone);
        }
        if (field != OFFSET_SECONDS) {
            return field instanceof ChronoField ? at(local.with(field, value)) : field.adjustInto(this, value);
        }
        ZoneOffset wanted = ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value));
        return zone.getRules().isValidOffset(local, wanted) ? new ZonedDateTime(local, wanted, zone) : this;
    }

    public ZonedDateTime withYear(int value) {
        return with(YEAR, value);
    }

    public ZonedDateTime withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public ZonedDateTime withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public ZonedDateTime withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public ZonedDateTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public ZonedDateTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public ZonedDateTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public ZonedDateTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public ZonedDateTime truncatedTo(TemporalUnit unit) {
        return at(local.truncatedTo(unit));
    }

    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        return unit.isDateBased() ? at(local.plus(amount, unit)) : ofInstant(local.plus(amount, unit), offset, zone);
    }

    public ZonedDateTime with(TemporalAdjuster adjuster) {
        return adjuster instanceof LocalDateTime whole ? at(whole) : (ZonedDateTime) adjuster.adjustInto(this);
    }

    public ZonedDateTime plus(TemporalAmount amount) {
        return amount instanceof Period ? at(local.plus(amount)) : (ZonedDateTime) amount.addTo(this);
    }

    public ZonedDateTime minus(TemporalAmount amount) {
        return amount instanceof Period ? at(local.minus(amount)) : (ZonedDateTime) amount.subtractFrom(this);
    }

    public ZonedDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public ZonedDateTime plusYears(long years) {
        return plus(years, YEARS);
    }

    public ZonedDateTime plusMonths(long months) {
        return plus(months, MONTHS);
    }

    public ZonedDateTime plusWeeks(long weeks) {
        return plus(weeks, WEEKS);
    }

    public ZonedDateTime plusDays(long days) {
        return plus(days, DAYS);
    }

    public ZonedDateTime plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public ZonedDateTime plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public ZonedDateTime plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public ZonedDateTime plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public ZonedDateTime minusYears(long years) {
        return minus(years, YEARS);
    }

    public ZonedDateTime minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public ZonedDateTime minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public ZonedDateTime minusDays(long days) {
        return minus(days, DAYS);
    }

    public ZonedDateTime minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public ZonedDateTime minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public ZonedDateTime minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public ZonedDateTime minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    public long until(Temporal end, TemporalUnit unit) {
        ZonedDateTime other = from(end).withZoneSameInstant(zone);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, other);
        }
        return unit.isDateBased() ? local.until(other.local, unit) : toInstant().until(other.toInstant(), unit);
    }

    public boolean equals(Object other) {
        return other instanceof ZonedDateTime that && local.equals(that.local) && offset.equals(that.offset)
                && zone.equals(that.zone);
    }

    public int hashCode() {
        return local.hashCode() ^ offset.hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3);
    }

    public String toString() {
        return local.toString() + offset + (zone instanceof ZoneOffset ? "" : "[" + zone + "]");
    }
}
