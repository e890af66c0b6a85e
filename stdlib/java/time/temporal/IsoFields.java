package java.time.temporal;

import static java.time.temporal.ChronoUnit.*;

/** Quarters, and the weeks of ISO 8601. */
public final class IsoFields {
    public static final TemporalField DAY_OF_QUARTER = new DateField("DayOfQuarter", DAYS, MONTHS,
            ValueRange.of(1, 90, 92),
            date -> date.getDayOfYear() - date.getMonth().firstMonthOfQuarter().firstDayOfYear(date.isLeapYear()) + 1);
    public static final TemporalField QUARTER_OF_YEAR =
            new DateField("QuarterOfYear", MONTHS, YEARS, ValueRange.of(1, 4), date -> (date.getMonthValue() + 2) / 3);
    public static final TemporalField WEEK_OF_WEEK_BASED_YEAR = WeekFields.ISO.weekOfWeekBasedYear();
    public static final TemporalField WEEK_BASED_YEAR = WeekFields.ISO.weekBasedYear();

    private IsoFields() {}
}
