package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.text.Locales;
import brvm.time.Days;
import brvm.time.Times;
import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.Objects;
import java.util.stream.Stream;

/** A date in the Gregorian calendar, without a zone. */
public final class LocalDate implements Temporal, TemporalAdjuster, ChronoLocalDate, Serializable {
    public static final LocalDate MIN = new LocalDate(Year.MIN_VALUE, 1, 1);
    public static final LocalDate MAX = new LocalDate(Year.MAX_VALUE, 12, 31);
    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

    private final int year;
    private final int month;
    private final int day;

    private LocalDate(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public static LocalDate now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDate now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDate now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(year, Objects.requireNonNull(month, "month").getValue(), day);
    }

    public static LocalDate of(int year, int month, int day) {
        LocalDate date = new LocalDate(YEAR.checkValidIntValue(year), MONTH_OF_YEAR.checkValidIntValue(month),
                DAY_OF_MONTH.checkValidIntValue(day));
        if (day > date.lengthOfMonth()) {
            throw new DateTimeException(day == 29 ? "Invalid date 'February 29' as '" + year + "' is not a leap year"
                                                  : "Invalid date '" + Month.of(month) + " " + day + "'");
        }
        return date;
    }

    public static LocalDate ofYearDay(int year, int day) {
        LocalDate start = of(year, 1, 1);
        if (DAY_OF_YEAR.checkValidValue(day) > start.lengthOfYear()) {
            throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
        }
        return start.plusDays(day - 1);
    }

    public static LocalDate ofEpochDay(long epochDay) {
        int[] date = Days.split(EPOCH_DAY.checkValidValue(epochDay), true);
        return new LocalDate(date[0], date[1], date[2]);
    }

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public static LocalDate from(TemporalAccessor temporal) {
        return temporal instanceof LocalDate date ? date : ofEpochDay(Times.need(temporal, EPOCH_DAY, "LocalDate"));
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDate::from);
    }

    public int getYear() {
        return year;
    }

    public int getMonthValue() {
        return month;
    }

    public Month getMonth() {
        return Month.of(month);
    }

    public int getDayOfMonth() {
        return day;
    }

    public int getDayOfYear() {
        return (int) (toEpochDay() - Days.of(year, 1, 0, true));
    }

    public DayOfWeek getDayOfWeek() {
        return DayOfWeek.of(Days.weekday(toEpochDay()));
    }

    public boolean isLeapYear() {
        return Days.isLeap(year);
    }

    public int lengthOfMonth() {
        return Days.inMonth(month, isLeapYear());
    }

    public int lengthOfYear() {
        return isLeapYear() ? 366 : 365;
    }

    public long toEpochDay() {
        return Days.of(year, month, day, true);
    }

    public long toEpochSecond(LocalTime time, ZoneOffset offset) {
        return atTime(time).toEpochSecond(offset);
    }

    private long monthCount() {
        return 12L * year + month - 1;
    }

    public ValueRange range(TemporalField field) {
        if (field == DAY_OF_MONTH || field == DAY_OF_YEAR) {
            return ValueRange.of(1, field == DAY_OF_MONTH ? lengthOfMonth() : lengthOfYear());
        }
        if (field == ALIGNED_WEEK_OF_MONTH) {
            return ValueRange.of(1, (lengthOfMonth() + 6) / 7);
        }
        return field == YEAR_OF_ERA ? ValueRange.of(1, Year.MAX_VALUE + (year > 0 ? 0 : 1))
                                    : ChronoLocalDate.super.range(field);
    }

    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField known)) {
            return field.getFrom(this);
        }
        return switch (known) {
            case DAY_OF_WEEK -> Days.weekday(toEpochDay());
            case ALIGNED_DAY_OF_WEEK_IN_MONTH -> (day - 1) % 7 + 1;
            case ALIGNED_DAY_OF_WEEK_IN_YEAR -> (getDayOfYear() - 1) % 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> getDayOfYear();
            case EPOCH_DAY -> toEpochDay();
            case ALIGNED_WEEK_OF_MONTH -> (day + 6) / 7;
            case ALIGNED_WEEK_OF_YEAR -> (getDayOfYear() + 6) / 7;
            case MONTH_OF_YEAR -> month;
            case PROLEPTIC_MONTH -> monthCount();
            case YEAR_OF_ERA -> year > 0 ? year : 1 - year;
            case YEAR -> year;
            case ERA -> year > 0 ? 1 : 0;
            default -> throw Times.lacks(field);
        };
    }

    public LocalDate with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        long change = known.checkValidValue(value) - getLong(field);
        return switch (known) {
            case DAY_OF_MONTH -> of(year, month, (int) value);
            case DAY_OF_YEAR -> ofYearDay(year, (int) value);
            case YEAR_OF_ERA -> plusYears(year > 0 ? change : -change);
            case ERA -> change == 0 ? this : withYear(1 - year);
            default -> plus(change, field.getBaseUnit());
        };
    }

    public LocalDate withYear(int value) {
        return with(YEAR, value);
    }

    public LocalDate withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public LocalDate withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public LocalDate withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public LocalDate plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (unit == DAYS || unit == WEEKS) {
            return ofEpochDay(Math.addExact(toEpochDay(), Math.multiplyExact(amount, unit == DAYS ? 1 : 7)));
        }
        if (unit == ERAS) {
            return with(ERA, Math.addExact(getLong(ERA), amount));
        }
        long months = Math.addExact(monthCount(), Math.multiplyExact(amount, Times.months(unit)));
        int year = YEAR.checkValidIntValue(Math.floorDiv(months, 12));
        int month = Math.floorMod(months, 12) + 1;
        return new LocalDate(year, month, Math.min(day, Days.inMonth(month, Days.isLeap(year))));
    }

    public LocalDate with(TemporalAdjuster adjuster) {
        return (LocalDate) adjuster.adjustInto(this);
    }

    public LocalDate plus(TemporalAmount amount) {
        return (LocalDate) amount.addTo(this);
    }

    public LocalDate minus(TemporalAmount amount) {
        return (LocalDate) amount.subtractFrom(this);
    }

    public LocalDate minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalDate plusYears(long years) {
        return plus(years, YEARS);
    }

    public LocalDate plusMonths(long months) {
        return plus(months, MONTHS);
    }

    public LocalDate plusWeeks(long weeks) {
        return plus(weeks, WEEKS);
    }

    public LocalDate plusDays(long days) {
        return plus(days, DAYS);
    }

    public LocalDate minusYears(long years) {
        return minus(years, YEARS);
    }

    public LocalDate minusMonths(long months) {
        return minus(months, MONTHS);
    }

    public LocalDate minusWeeks(long weeks) {
        return minus(weeks, WEEKS);
    }

    public LocalDate minusDays(long days) {
        return minus(days, DAYS);
    }

    public long until(Temporal end, TemporalUnit unit) {
        LocalDate date = from(end);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, date);
        }
        if (unit == DAYS || unit == WEEKS) {
            return (date.toEpochDay() - toEpochDay()) / (unit == DAYS ? 1 : 7);
        }
        return unit == ERAS ? date.getLong(ERA) - getLong(ERA)
                            : (32 * (date.monthCount() - monthCount()) + date.day - day) / 32 / Times.months(unit);
    }

    public Period until(ChronoLocalDate end) {
        LocalDate date = from(end);
        long months = until(date, MONTHS);
        long days = date.isAfter(this) && date.day < day
                ? plusMonths(months).until(date, DAYS)
                : date.day - day - (months == date.monthCount() - monthCount() ? 0 : date.lengthOfMonth());
        return Period.of(Math.toIntExact(months / 12), (int) (months % 12), (int) days);
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        return datesUntil(end, Period.ofDays(1));
    }

    public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
        if (step.isZero()) {
            throw new IllegalArgumentException("step is zero");
        }
        if (step.toTotalMonths() * step.getDays() < 0) {
            throw new IllegalArgumentException("period months and days are of opposite sign");
        }
        int sign = Long.signum(step.toTotalMonths() + step.getDays());
        if (end.compareTo(this) * sign < 0) {
            throw new IllegalArgumentException(end + (sign > 0 ? " < " : " > ") + this);
        }
        return Stream.iterate(0, count -> count + 1)
                .map(count -> plus(step.multipliedBy(count)))
                .takeWhile(date -> end.compareTo(date) * sign > 0);
    }

    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(hour, minute, 0, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(hour, minute, second, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second, int nano) {
        return atTime(LocalTime.of(hour, minute, second, nano));
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public ZonedDateTime atStartOfDay(ZoneId zone) {
        return atStartOfDay().atZone(zone);
    }

    public int compareTo(ChronoLocalDate other) {
        LocalDate date = from(other);
        return year != date.year ? year - date.year : month != date.month ? month - date.month : day - date.day;
    }

    public boolean equals(Object other) {
        return other instanceof LocalDate date && compareTo(date) == 0;
    }

    public int hashCode() {
        return year & ~0x7ff ^ (year << 11) + (month << 6) + day;
    }

    static String text(int year, int month, int day) {
        return (year > 9999 ? "+" : "") + Locales.padded(year, 4) + "-" + Locales.padded(month, 2) + "-"
                + Locales.padded(day, 2);
    }

    public String toString() {
        return text(year, month, day);
    }
}
