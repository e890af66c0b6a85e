package java.time.temporal;

import static java.time.temporal.ChronoUnit.*;

import brvm.text.DateTable;
import brvm.text.Locales;
import brvm.time.Days;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;

/** A way to number weeks: the day on which they start, and the least days of the first one. */
public final class WeekFields implements Serializable {
    public static final WeekFields ISO = of(DayOfWeek.MONDAY, 4);
    public static final WeekFields SUNDAY_START = of(DayOfWeek.SUNDAY, 1);

    private final DayOfWeek firstDay;
    private final int leastDays;

    private WeekFields(DayOfWeek firstDay, int leastDays) {
        this.firstDay = firstDay;
        this.leastDays = leastDays;
    }

    public static WeekFields of(DayOfWeek firstDay, int leastDays) {
        if (leastDays < 1 || leastDays > 7) {
            throw new IllegalArgumentException("Minimal number of days is invalid");
        }
        return new WeekFields(Objects.requireNonNull(firstDay, "firstDayOfWeek"), leastDays);
    }

    public static WeekFields of(Locale locale) {
        String[] week = Locales.cells(DateTable.week(Locales.key(locale)), locale);
        return of(DayOfWeek.SATURDAY.plus(Integer.parseInt(week[0])), Integer.parseInt(week[1]));
    }

    public DayOfWeek getFirstDayOfWeek() {
        return firstDay;
    }

    public int getMinimalDaysInFirstWeek() {
        return leastDays;
    }

    private long week(LocalDate date, long year, int month) {
        return Math.floorDiv(date.toEpochDay()
                               - Days.firstWeek(Days.of(year, month, 1, true), firstDay.getValue(), leastDays),
                       7)
                + 1;
    }

    private long weekYear(LocalDate date) {
        return date.getYear()
                + (week(date, date.getYear(), 1) < 1                    ? -1
                                : week(date, date.getYear() + 1, 1) < 1 ? 0
                                                                        : 1);
    }

    public TemporalField dayOfWeek() {
        return new DateField("DayOfWeek[" + this + "]", DAYS, WEEKS, ValueRange.of(1, 7),
                date -> date.getDayOfWeek().minus(firstDay.ordinal()).getValue());
    }

    public TemporalField weekOfMonth() {
        return new DateField("WeekOfMonth[" + this + "]", WEEKS, MONTHS, ValueRange.of(0, 1, 4, 6),
                date -> week(date, date.getYear(), date.getMonthValue()));
    }

    public TemporalField weekOfYear() {
        return new DateField("WeekOfYear[" + this + "]", WEEKS, YEARS, ValueRange.of(0, 1, 52, 54),
                date -> week(date, date.getYear(), 1));
    }

    public TemporalField weekOfWeekBasedYear() {
        return new DateField("WeekOfWeekBasedYear[" + this + "]", WEEKS, YEARS, ValueRange.of(1, 52, 53),
                date -> week(date, weekYear(date), 1));
    }

    public TemporalField weekBasedYear() {
        return new DateField("WeekBasedYear[" + this + "]", YEARS, FOREVER, ChronoField.YEAR.range(), this::weekYear);
    }

    public boolean equals(Object other) {
        return other instanceof WeekFields && hashCode() == other.hashCode();
    }

    public int hashCode() {
        return firstDay.ordinal() * 7 + leastDays;
    }

    public String toString() {
        return "WeekFields[" + firstDay + "," + leastDays + "]";
    }
}
