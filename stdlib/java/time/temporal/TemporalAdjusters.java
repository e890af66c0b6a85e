package java.time.temporal;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** The common ways to move a date. */
public final class TemporalAdjusters {
    private TemporalAdjusters() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> change) {
        return date -> date.with(change.apply(LocalDate.from(date)));
    }

    public static TemporalAdjuster firstDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, 1);
    }

    public static TemporalAdjuster lastDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, date.range(DAY_OF_MONTH).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextMonth() {
        return date -> date.with(DAY_OF_MONTH, 1).plus(1, MONTHS);
    }

    public static TemporalAdjuster firstDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, 1);
    }

    public static TemporalAdjuster lastDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, date.range(DAY_OF_YEAR).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextYear() {
        return date -> date.with(DAY_OF_YEAR, 1).plus(1, YEARS);
    }

    public static TemporalAdjuster firstInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(1, day);
    }

    public static TemporalAdjuster lastInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(-1, day);
    }

    public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
        return date
                -> ordinal >= 0 ? date.with(firstDayOfMonth()).with(nextOrSame(day)).plus(ordinal - 1L, WEEKS)
                                : date.with(lastDayOfMonth()).with(previousOrSame(day)).plus(ordinal + 1L, WEEKS);
    }

    public static TemporalAdjuster next(DayOfWeek day) {
        return firstFrom(1, day);
    }

    public static TemporalAdjuster nextOrSame(DayOfWeek day) {
        return firstFrom(0, day);
    }

    public static TemporalAdjuster previous(DayOfWeek day) {
        return firstFrom(-7, day);
    }

    public static TemporalAdjuster previousOrSame(DayOfWeek day) {
        return firstFrom(-6, day);
    }

    private static TemporalAdjuster firstFrom(int distance, DayOfWeek day) {
        int wanted = day.getValue();
        return date -> date.plus(distance + Math.floorMod(wanted - date.get(DAY_OF_WEEK) - distance, 7), DAYS);
    }
}
