package java.time;

import static java.time.temporal.ChronoUnit.*;

import brvm.time.Times;
import java.io.Serializable;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of years, months and days. */
public final class Period implements TemporalAmount, Serializable {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(long years, long months, long days) {
        this.years = Math.toIntExact(years);
        this.months = Math.toIntExact(months);
        this.days = Math.toIntExact(days);
    }

    public static Period of(int years, int months, int days) {
        return new Period(years, months, days);
    }

    public static Period ofYears(int years) {
        return of(years, 0, 0);
    }

    public static Period ofMonths(int months) {
        return of(0, months, 0);
    }

    public static Period ofWeeks(int weeks) {
        return new Period(0, 0, 7L * weeks);
    }

    public static Period ofDays(int days) {
        return of(0, 0, days);
    }

    public static Period between(LocalDate start, LocalDate end) {
        return start.until(end);
    }

    public static Period from(TemporalAmount amount) {
        long[] parts = new long[3];
        for (TemporalUnit unit : amount.getUnits()) {
            int index = ZERO.getUnits().indexOf(unit);
            if (index < 0) {
                throw new DateTimeException("Unit must be Years, Months or Days, but was " + unit);
            }
            parts[index] = amount.get(unit);
        }
        return new Period(parts[0], parts[1], parts[2]);
    }

    public static Period parse(CharSequence text) {
        Matcher match =
                Pattern.compile("(?i)([-+]?)P(?=.)(?:([-+]?\\d+)Y)?(?:([-+]?\\d+)M)?(?:([-+]?\\d+)W)?(?:([-+]?\\d+)D)?")
                        .matcher(text);
        if (!match.matches()) {
            throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
        }
        try {
            long[] parts = new long[4];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = match.group(i + 2) == null ? 0 : Integer.parseInt(match.group(i + 2));
            }
            return new Period(parts[0], parts[1], 7 * parts[2] + parts[3])
                    .multipliedBy(match.group(1).equals("-") ? -1 : 1);
        } catch (NumberFormatException tooLarge) {
            throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0, tooLarge);
        }
    }

    public long get(TemporalUnit unit) {
        if (!getUnits().contains(unit)) {
            throw Times.lacks(unit);
        }
        return unit == YEARS ? years : unit == MONTHS ? months : days;
    }

    public List<TemporalUnit> getUnits() {
        return List.of(YEARS, MONTHS, DAYS);
    }

    public boolean isZero() {
        return equals(ZERO);
    }

    public boolean isNegative() {
        return years < 0 || months < 0 || days < 0;
    }

    public int getYears() {
        return years;
    }

    public Period withYears(int years) {
        return of(years, months, days);
    }

    public Period plusYears(long more) {
        return new Period(years + more, months, days);
    }

    public Period minusYears(long fewer) {
        return plusYears(-fewer);
    }

    public int getMonths() {
        return months;
    }

    public Period withMonths(int months) {
        return of(years, months, days);
    }

    public Period plusMonths(long more) {
        return new Period(years, months + more, days);
    }

    public Period minusMonths(long fewer) {
        return plusMonths(-fewer);
    }

    public int getDays() {
        return days;
    }

    public Period withDays(int days) {
        return of(years, months, days);
    }

    public Period plusDays(long more) {
        return new Period(years, months, days + more);
    }

    public Period minusDays(long fewer) {
        return plusDays(-fewer);
    }

    public Period plus(TemporalAmount amount) {
        Period other = from(amount);
        return plusYears(other.years).plusMonths(other.months).plusDays(other.days);
    }

    public Period minus(TemporalAmount amount) {
        return plus(from(amount).negated());
    }

    public Period multipliedBy(int factor) {
        return new Period((long) years * factor, (long) months * factor, (long) days * factor);
    }

    public Period negated() {
        return multipliedBy(-1);
    }

    public Period normalized() {
        return new Period(toTotalMonths() / 12, toTotalMonths() % 12, days);
    }

    public long toTotalMonths() {
        return 12L * years + months;
    }

    public Temporal addTo(Temporal temporal) {
        if (months == 0 && years != 0) {
            temporal = temporal.plus(years, YEARS);
        } else if (toTotalMonths() != 0) {
            temporal = temporal.plus(toTotalMonths(), MONTHS);
        }
        return days == 0 ? temporal : temporal.plus(days, DAYS);
    }

    public Temporal subtractFrom(Temporal temporal) {
        return negated().addTo(temporal);
    }

    public boolean equals(Object other) {
        return other instanceof Period period && years == period.years && months == period.months
                && days == period.days;
    }

    public int hashCode() {
        return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
    }

    public String toString() {
        return isZero() ? "P0D"
                        : "P" + (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M")
                        + (days == 0 ? "" : days + "D");
    }
}
