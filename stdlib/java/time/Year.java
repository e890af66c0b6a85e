package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.time.Days;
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

/** A year of the Gregorian calendar. */
public final class Year implements Temporal, TemporalAdjuster, Comparable<Year>, Serializable {
    public static final int MIN_VALUE = -999_999_999;
    public static final int MAX_VALUE = 999_999_999;

    /** Its first day. */
    private final LocalDate start;

    private Year(LocalDate start) {
        this.start = start;
    }

    public static Year now() {
        return now(Clock.systemDefaultZone());
    }

    public static Year now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static Year now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static Year of(int year) {
        return new Year(LocalDate.of(year, 1, 1));
    }

    public static Year from(TemporalAccessor temporal) {
        return of((int) Times.need(temporal, YEAR, "Year"));
    }

    public static Year parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("u"));
    }

    public static Year parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, Year::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, YEAR_OF_ERA, ERA);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? unit.isDateBased() && known.compareTo(YEARS) >= 0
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

    public Year with(TemporalField field, long value) {
        field.range().checkValidValue(value, field);
        return new Year(start.with(checked(field), value));
    }

    public Year plus(long amount, TemporalUnit unit) {
        return new Year(start.plus(amount, checked(unit)));
    }

    public Year with(TemporalAdjuster adjuster) {
        return (Year) adjuster.adjustInto(this);
    }

    public Year plus(TemporalAmount amount) {
        return (Year) amount.addTo(this);
    }

    public Year minus(TemporalAmount amount) {
        return (Year) amount.subtractFrom(this);
    }

    public Year minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public Year plusYears(long years) {
        return plus(years, YEARS);
    }

    public Year minusYears(long years) {
        return minus(years, YEARS);
    }

    public long until(Temporal end, TemporalUnit unit) {
        return start.until(from(end).start, checked(unit));
    }

    public int compareTo(Year other) {
        return start.compareTo(other.start);
    }

    public boolean isAfter(Year other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Year other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof Year that && start.equals(that.start);
    }

    public int hashCode() {
        return getValue();
    }

    public int getValue() {
        return start.getYear();
    }

    public static boolean isLeap(long year) {
        return Days.isLeap(year);
    }

    public boolean isLeap() {
        return start.isLeapYear();
    }

    public int length() {
        return start.lengthOfYear();
    }

    public boolean isValidMonthDay(MonthDay day) {
        return day != null && day.isValidYear(getValue());
    }

    public LocalDate atDay(int day) {
        return start.withDayOfYear(day);
    }

    public YearMonth atMonth(Month month) {
        return YearMonth.of(getValue(), month);
    }

    public YearMonth atMonth(int month) {
        return YearMonth.of(getValue(), month);
    }

    public LocalDate atMonthDay(MonthDay day) {
        return day.atYear(getValue());
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(YEAR, getValue());
    }

    public String toString() {
        return Integer.toString(getValue());
    }
}
