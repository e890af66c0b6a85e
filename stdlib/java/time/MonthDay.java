package java.time;

import static java.time.temporal.ChronoField.*;

import brvm.time.Times;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;

/** A day that comes back each year. */
public final class MonthDay implements TemporalAccessor, TemporalAdjuster, Comparable<MonthDay>, Serializable {
    /** In a leap year. */
    private final LocalDate date;

    private MonthDay(LocalDate date) {
        this.date = date;
    }

    public static MonthDay now() {
        return now(Clock.systemDefaultZone());
    }

    public static MonthDay now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static MonthDay now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static MonthDay of(int month, int day) {
        return of(Month.of(month), day);
    }

    public static MonthDay of(Month month, int day) {
        if (DAY_OF_MONTH.checkValidValue(day) > month.maxLength()) {
            throw new DateTimeException(
                    "Illegal value for DayOfMonth field, value " + day + " is not valid for month " + month);
        }
        return new MonthDay(LocalDate.of(2000, month, day));
    }

    public static MonthDay from(TemporalAccessor temporal) {
        return of((int) Times.need(temporal, MONTH_OF_YEAR, "MonthDay"),
                (int) Times.need(temporal, DAY_OF_MONTH, "MonthDay"));
    }

    public static MonthDay parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("--MM-dd"));
    }

    public static MonthDay parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, MonthDay::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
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

    public boolean isSupported(TemporalField field) {
        return field == DAY_OF_MONTH || Times.supports(this, field, MONTH_OF_YEAR, MONTH_OF_YEAR);
    }

    public long getLong(TemporalField field) {
        return field == DAY_OF_MONTH || field == MONTH_OF_YEAR ? date.getLong(field) : Times.foreign(this, field);
    }

    public boolean isValidYear(int year) {
        return atYear(year).getDayOfMonth() == getDayOfMonth();
    }

    public MonthDay with(Month month) {
        return withMonth(month.getValue());
    }

    public MonthDay withMonth(int month) {
        return new MonthDay(date.withMonth(month));
    }

    public MonthDay withDayOfMonth(int day) {
        return of(getMonth(), day);
    }

    public LocalDate atYear(int year) {
        return date.withYear(year);
    }

    public Temporal adjustInto(Temporal temporal) {
        Temporal moved = temporal.with(getMonth());
        return moved.with(DAY_OF_MONTH, Math.min(getDayOfMonth(), moved.range(DAY_OF_MONTH).getMaximum()));
    }

    public int compareTo(MonthDay other) {
        return date.compareTo(other.date);
    }

    public boolean isAfter(MonthDay other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(MonthDay other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof MonthDay that && date.equals(that.date);
    }

    public int hashCode() {
        return (getMonthValue() << 6) + getDayOfMonth();
    }

    public String toString() {
        return "-" + date.toString().substring(4);
    }
}
