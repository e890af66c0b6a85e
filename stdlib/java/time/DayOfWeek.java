package java.time;

import static java.time.temporal.ChronoField.*;

import brvm.text.Locales;
import brvm.time.Times;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** A day of the week, where Monday is 1. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY,
    TUESDAY,
    WEDNESDAY,
    THURSDAY,
    FRIDAY,
    SATURDAY,
    SUNDAY;

    public static DayOfWeek of(int value) {
        if (value < 1 || value > 7) {
            throw new DateTimeException("Invalid value for " + DAY_OF_WEEK + ": " + value);
        }
        return values()[value - 1];
    }

    public static DayOfWeek from(TemporalAccessor temporal) {
        return of((int) Times.need(temporal, DAY_OF_WEEK, "DayOfWeek"));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return Locales.days(style, locale)[ordinal()];
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, DAY_OF_WEEK, DAY_OF_WEEK);
    }

    public long getLong(TemporalField field) {
        return field == DAY_OF_WEEK ? getValue() : Times.foreign(this, field);
    }

    public DayOfWeek plus(long days) {
        return of(Math.floorMod(ordinal() + days % 7, 7) + 1);
    }

    public DayOfWeek minus(long days) {
        return plus(-(days % 7));
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(DAY_OF_WEEK, getValue());
    }
}
