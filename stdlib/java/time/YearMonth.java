package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.text.Locales;
import brvm.time.Times;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;

/** A month of a particular year. */
public final class YearMonth implements Temporal, TemporalAdjuster, Comparable<YearMonth>, Serializable {
    /** Its first day. */
    private final LocalDate start;

    private YearMonth(LocalDate start) {
        this.start = start;
    }

    public static YearMonth now() {
        return now(Clock.systemDefaultZone());
    }

    public static YearMonth now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static YearMonth now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static YearMonth of(int year, int month) {
        return new YearMonth(LocalDate.of(year, month, 1));
    }

    public static YearMonth of(int year, Month month) {
        return new YearMonth(LocalDate.of(year, month, 1));
    }

    public static YearMonth from(TemporalAccessor temporal) {
        return of(
                (int) Times.need(temporal, YEAR, "YearMonth"), (int) Times.need(temporal, MONTH_OF_YEAR, "YearMonth"));
    }

    public static YearMonth parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("uuuu-MM"));
    }

    public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, YearMonth::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, MONTH_OF_YEAR, ERA);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? unit.isDateBased() && known.compareTo(MONTHS) >= 0
                                                : unit != null && unit.isSupportedBy(this);
    }

    private TemporalField checked(TemporalField field) {
        if (!isSupported(field)) {
            throw Times.lacks(field);
        }
        return field;
    }

    private TemporalUnit checked(TemporalUnit unit) {
        if (!isSupported(unit)) {
            throw Times.lacks(unit);
        }
        return unit;
    }

    public ValueRange range(TemporalField field) {
        return start.range(checked(field));
    }

    public long getLong(TemporalField field) {
        return start.getLong(checked(field));
    }

    public YearMonth with(TemporalField field, long value) {
        field.range().checkValidValue(value, field);
        return new YearMonth(start.with(checked(field), value));
    }

    public YearMonth plus(long amount, TemporalUnit unit) {
        return new YearMonth(start.plus(amount, checked(unit)));
    }

    public YearMonth with(TemporalAdjuster adjuster) {
        return (YearMonth) adjuster.adjustInto(this);
    }

    public YearMonth plus(TemporalAmount amount) {
        return (YearMonth) amount.addTo(this);
    }

    public YearMonth minus(TemporalAmount amount) {
        return (YearMonth) amount.subtractFrom(this);
    }

    public YearMonth minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public YearMonth plusYears(long years) {
        return plus(years, YEARS);
    }

    public YearMonth plusMonths(long months) {
        return plus(months, MONTHS);
    }

    public YearMonth minusYears(long years) {
        return minus(years, YEARS);
    }

    public YearMonth minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public long until(Temporal end, TemporalUnit unit) {
        return start.until(from(end).start, checked(unit));
    }

    public int compareTo(YearMonth other) {
        return start.compareTo(other.start);
    }

    public boolean isAfter(YearMonth other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(YearMonth other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof YearMonth that && start.equals(that.start);
    }

    public int hashCode() {
        return getYear() ^ getMonthValue() << 27;
    }

    public int getYear() {
        return start.getYear();
    }

    public int getMonthValue() {
        return start.getMonthValue();
    }

    public Month getMonth() {
        return start.getMonth();
    }

    public YearMonth withYear(int value) {
        return with(YEAR, value);
    }

    public YearMonth withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public boolean isLeapYear() {
        return start.isLeapYear();
    }

    public int lengthOfMonth() {
        return start.lengthOfMonth();
    }

    public int lengthOfYear() {
        return start.lengthOfYear();
    }

    public boolean isValidDay(int day) {
        return day >= 1 && day <= lengthOfMonth();
    }

    public LocalDate atDay(int day) {
        return start.withDayOfMonth(day);
    }

    public LocalDate atEndOfMonth() {
        return atDay(lengthOfMonth());
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(PROLEPTIC_MONTH, getLong(PROLEPTIC_MONTH));
    }

    public String toString() {
        return Locales.padded(getYear(), 4) + "-" + Locales.padded(getMonthValue(), 2);
    }
}
