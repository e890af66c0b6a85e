package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import brvm.time.Days;
import brvm.time.Times;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An exact length of time. Its factories stay clear of {@link ChronoUnit}, which is made of durations. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    private final long seconds;
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long days) {
        return ofSeconds(Math.multiplyExact(days, Days.SECONDS));
    }

    public static Duration ofHours(long hours) {
        return ofSeconds(Math.multiplyExact(hours, 3600));
    }

    public static Duration ofMinutes(long minutes) {
        return ofSeconds(Math.multiplyExact(minutes, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        return new Duration(
                Math.addExact(seconds, Math.floorDiv(nanos, Times.BILLION)), Math.floorMod(nanos, Times.BILLION));
    }

    public static Duration ofMillis(long millis) {
        return ofSeconds(millis / 1000, millis % 1000 * 1_000_000);
    }

    public static Duration ofNanos(long nanos) {
        return ofSeconds(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (unit.isDurationEstimated() && unit != DAYS) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration between(Temporal start, Temporal end) {
        long seconds = start.until(end, SECONDS);
        return ofSeconds(seconds, start.plus(seconds, SECONDS).until(end, NANOS));
    }

    public static Duration parse(CharSequence text) {
        Matcher parts = Pattern.compile("(?i)([-+]?)P(?=.)(?:([-+]?\\d+)D)?(?:T(?=.)(?:([-+]?\\d+)H)?(?:([-+]?\\d+)M)?("
                                        + "?:([-+]?\\d+)(?:[.,](\\d{0,9}))?S)?)?")
                                .matcher(text);
        if (!parts.matches()) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
        }
        try {
            Duration sum = ZERO;
            ChronoUnit[] units = {DAYS, HOURS, MINUTES, SECONDS};
            for (int i = 0; i < units.length; i++) {
                sum = parts.group(i + 2) == null ? sum : sum.plus(Long.parseLong(parts.group(i + 2)), units[i]);
            }
            if (parts.group(6) != null) {
                sum = sum.plusNanos(Long.parseLong((parts.group(6) + "000000000").substring(0, 9))
                        * (parts.group(5).startsWith("-") ? -1 : 1));
            }
            return parts.group(1).equals("-") ? sum.negated() : sum;
        } catch (ArithmeticException | NumberFormatException tooLarge) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration: overflow", text, 0, tooLarge);
        }
    }

    public long get(TemporalUnit unit) {
        if (unit != SECONDS && unit != NANOS) {
            throw Times.lacks(unit);
        }
        return unit == SECONDS ? seconds : nanos;
    }

    public List<TemporalUnit> getUnits() {
        return List.of(SECONDS, NANOS);
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public boolean isPositive() {
        return !isNegative() && !isZero();
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public Duration withSeconds(long seconds) {
        return new Duration(seconds, nanos);
    }

    public Duration withNanos(int nanos) {
        return new Duration(seconds, NANO_OF_SECOND.checkValidIntValue(nanos));
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration plusDays(long days) {
        return plus(days, DAYS);
    }

    public Duration plusHours(long hours) {
        return plus(hours, HOURS);
    }

    public Duration plusMinutes(long minutes) {
        return plus(minutes, MINUTES);
    }

    public Duration plusSeconds(long seconds) {
        return plus(seconds, SECONDS);
    }

    public Duration plusMillis(long millis) {
        return plus(millis, MILLIS);
    }

    public Duration plusNanos(long nanos) {
        return plus(nanos, NANOS);
    }

    public Duration minusDays(long days) {
        return minus(days, DAYS);
    }

    public Duration minusHours(long hours) {
        return minus(hours, HOURS);
    }

    public Duration minusMinutes(long minutes) {
        return minus(minutes, MINUTES);
    }

    public Duration minusSeconds(long seconds) {
        return minus(seconds, SECONDS);
    }

    public Duration minusMillis(long millis) {
        return minus(millis, MILLIS);
    }

    public Duration minusNanos(long nanos) {
        return minus(nanos, NANOS);
    }

    private BigInteger inNanos() {
        return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(Times.BILLION)).add(BigInteger.valueOf(nanos));
    }

    private static Duration ofNanos(BigInteger nanos) {
        BigInteger[] parts = nanos.divideAndRemainder(BigInteger.valueOf(Times.BILLION));
        if (parts[0].bitLength() > 63) {
            throw new ArithmeticException("Exceeds capacity of Duration: " + nanos);
        }
        return ofSeconds(parts[0].longValue(), parts[1].longValue());
    }

    public Duration multipliedBy(long factor) {
        if (factor == (int) factor && seconds == (int) seconds) {
            return ofSeconds(seconds * factor, nanos * factor);
        }
        return ofNanos(inNanos().multiply(BigInteger.valueOf(factor)));
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        return ofNanos(inNanos().divide(BigInteger.valueOf(divisor)));
    }

    public long dividedBy(Duration divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException(isZero() ? "Division undefined" : "Division by zero");
        }
        return inNanos().divide(divisor.inNanos()).longValueExact();
    }

    public Duration negated() {
        return multipliedBy(-1);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        return ofNanos(inNanos().subtract(inNanos().remainder(BigInteger.valueOf(Times.truncationStep(unit)))));
    }

    public Temporal addTo(Temporal temporal) {
        temporal = seconds == 0 ? temporal : temporal.plus(seconds, SECONDS);
        return nanos == 0 ? temporal : temporal.plus(nanos, NANOS);
    }

    public Temporal subtractFrom(Temporal temporal) {
        return negated().addTo(temporal);
    }

    public long toDays() {
        return seconds / Days.SECONDS;
    }

    public long toHours() {
        return seconds / 3600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return Times.count(this, MILLIS);
    }

    public long toNanos() {
        return Times.count(this, NANOS);
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1_000_000;
    }

    public int toNanosPart() {
        return nanos;
    }

    public int compareTo(Duration other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos;
    }

    public boolean equals(Object other) {
        return other instanceof Duration duration && compareTo(duration) == 0;
    }

    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    public String toString() {
        boolean borrows = seconds < 0 && nanos > 0;
        long whole = borrows ? seconds + 1 : seconds;
        String text = "PT" + (whole / 3600 == 0 ? "" : whole / 3600 + "H")
                + (whole / 60 % 60 == 0 ? "" : whole / 60 % 60 + "M");
        if (whole % 60 == 0 && nanos == 0 && whole != 0) {
            return text;
        }
        String fraction =
                nanos == 0 ? "" : Times.fraction(borrows ? Times.BILLION - nanos : nanos).replaceFirst("0+$", "");
        return text + (seconds < 0 ? "-" : "") + Math.abs(whole % 60) + fraction + "S";
    }
}
