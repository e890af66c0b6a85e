package java.time;

import static java.time.temporal.ChronoField.*;

import brvm.text.Locales;
import brvm.time.Days;
import brvm.time.Times;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** A month of the year, where January is 1. */
public enum Month implements TemporalAccessor, TemporalAdjuster {
    JANUARY,
    FEBRUARY,
    MARCH,
    APRIL,
    MAY,
    JUNE,
    JULY,
    AUGUST,
    SEPTEMBER,
    OCTOBER,
    NOVEMBER,
    DECEMBER;

    public static Month of(int value) {
        if (value < 1 || value > 12) {
            throw new DateTimeException("Invalid value for " + MONTH_OF_YEAR + ": " + value);
        }
        return values()[value - 1];
    }

    public static Month from(TemporalAccessor temporal) {
        return of((int) Times.need(temporal, MONTH_OF_YEAR, "Month"));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return Locales.months(style, locale)[ordinal()];
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, MONTH_OF_YEAR, MONTH_OF_YEAR);
    }

    public long getLong(TemporalField field) {
        return field == MONTH_OF_YEAR ? getValue() : Times.foreign(this, field);
    }

    public Month plus(long months) {
        return of(Math.floorMod(ordinal() + months % 12, 12) + 1);
    }

    public Month minus(long months) {
        return plus(-(months % 12));
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(MONTH_OF_YEAR, getValue());
    }

    public int length(boolean leapYear) {
        return Days.inMonth(getValue(), leapYear);
    }

    public int minLength() {
        return length(false);
    }

    public int maxLength() {
        return length(true);
    }

    public int firstDayOfYear(boolean leapYear) {
        return LocalDate.of(leapYear ? 4 : 1, this, 1).getDayOfYear();
    }

    public Month firstMonthOfQuarter() {
        return minus(ordinal() % 3);
    }
}
