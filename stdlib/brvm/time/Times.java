package brvm.time;

import brvm.text.Locales;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Objects;

/** What the classes of java.time have in common. */
public final class Times {
    public static final int BILLION = 1_000_000_000;

    private Times() {}

    public static UnsupportedTemporalTypeException lacks(TemporalField field) {
        return new UnsupportedTemporalTypeException("Unsupported field: " + field);
    }

    public static UnsupportedTemporalTypeException lacks(TemporalUnit unit) {
        return new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }

    public static DateTimeException notIn(String wanted, TemporalAccessor temporal) {
        return new DateTimeException("Unable to obtain " + wanted + " from TemporalAccessor: " + temporal + " of type "
                + temporal.getClass().getName());
    }

    /** A field that is needed to make a value of the wanted class. */
    public static long need(TemporalAccessor temporal, ChronoField field, String wanted) {
        if (!Objects.requireNonNull(temporal, "temporal").isSupported(field)) {
            throw notIn(wanted, temporal);
        }
        return temporal.getLong(field);
    }

    /** Whether a field is a standard one from first to last, or another that can read the value. */
    public static boolean supports(
            TemporalAccessor temporal, TemporalField field, ChronoField first, ChronoField last) {
        return field instanceof ChronoField known ? known.compareTo(first) >= 0 && known.compareTo(last) <= 0
                                                  : field != null && field.isSupportedBy(temporal);
    }

    /** The value of a field that the caller does not know. */
    public static long foreign(TemporalAccessor temporal, TemporalField field) {
        if (field instanceof ChronoField) {
            throw lacks(field);
        }
        return field.getFrom(temporal);
    }

    /** The months in a unit from months to millennia. */
    public static long months(TemporalUnit unit) {
        if (!unit.isDateBased() || unit == ChronoUnit.DAYS || unit == ChronoUnit.WEEKS || unit == ChronoUnit.ERAS) {
            throw lacks(unit);
        }
        return unit.getDuration().getSeconds() / ChronoUnit.MONTHS.getDuration().getSeconds();
    }

    /** The nanoseconds in a unit that divides a day. */
    public static long truncationStep(TemporalUnit unit) {
        Duration step = unit.getDuration();
        if (step.getSeconds() > Days.SECONDS) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        if (Days.NANOS % step.toNanos() != 0) {
            throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
        }
        return step.toNanos();
    }

    /** How many whole units, of up to a day, a duration holds. */
    public static long count(Duration duration, TemporalUnit unit) {
        Duration step = unit.getDuration();
        if (step.getSeconds() > Days.SECONDS) {
            throw lacks(unit);
        }
        int borrow = duration.isNegative() && duration.getNano() > 0 ? 1 : 0;
        long seconds = duration.getSeconds() + borrow;
        if (step.getSeconds() > 0) {
            return seconds / step.getSeconds();
        }
        return Math.addExact(Math.multiplyExact(seconds, BILLION / step.getNano()),
                (duration.getNano() - borrow * BILLION) / step.getNano());
    }

    /** Nothing, or a point and three, six or nine digits. */
    public static String fraction(int nanos) {
        return nanos == 0 ? ""
                          : "."
                        + Locales.padded(nanos, 9).substring(0,
                                nanos % 1_000_000 == 0      ? 3
                                        : nanos % 1000 == 0 ? 6
                                                            : 9);
    }
}
