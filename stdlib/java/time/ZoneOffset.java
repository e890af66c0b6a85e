package java.time;

import static java.time.temporal.ChronoField.*;

import brvm.time.Times;
import brvm.time.Zones;
import java.io.Serializable;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.zone.ZoneRules;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fixed distance from UTC. */
public final class ZoneOffset
        extends ZoneId implements TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset>, Serializable {
    private static final int LIMIT = 18 * 3600;
    public static final ZoneOffset UTC = new ZoneOffset(0);
    public static final ZoneOffset MIN = new ZoneOffset(-LIMIT);
    public static final ZoneOffset MAX = new ZoneOffset(LIMIT);

    private final int seconds;

    private ZoneOffset(int seconds) {
        this.seconds = seconds;
    }

    public static ZoneOffset of(String id) {
        if (id.equals("Z")) {
            return UTC;
        }
        Matcher parts = Pattern.compile("[-+](\\d$|\\d\\d)(?:(:?)(\\d\\d)(?:\\2(\\d\\d))?)?").matcher(id);
        if (!parts.matches()) {
            throw new DateTimeException("Invalid ID for ZoneOffset, invalid format: " + id);
        }
        int sign = id.startsWith("-") ? -1 : 1;
        return ofHoursMinutesSeconds(
                sign * number(parts.group(1)), sign * number(parts.group(3)), sign * number(parts.group(4)));
    }

    private static int number(String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutesSeconds(hours, 0, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofHoursMinutesSeconds(hours, minutes, 0);
    }

    public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
        check("hours", hours, 18);
        if (hours != 0 && (hours * (long) minutes < 0 || hours * (long) seconds < 0)) {
            String sign = hours > 0 ? "positive" : "negative";
            throw new DateTimeException(
                    "Zone offset minutes and seconds must be " + sign + " because hours is " + sign);
        }
        if ((long) minutes * seconds < 0) {
            throw new DateTimeException("Zone offset minutes and seconds must have the same sign");
        }
        return ofTotalSeconds(3600 * hours + 60 * check("minutes", minutes, 59) + check("seconds", seconds, 59));
    }

    private static int check(String part, int value, int most) {
        if (value < -most || value > most) {
            throw new DateTimeException("Zone offset " + part + " not in valid range: value " + value
                    + " is not in the range -" + most + " to " + most);
        }
        return value;
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (seconds < -LIMIT || seconds > LIMIT) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        return seconds == 0 ? UTC : new ZoneOffset(seconds);
    }

    public static ZoneOffset from(TemporalAccessor temporal) {
        return ofTotalSeconds((int) Times.need(temporal, OFFSET_SECONDS, "ZoneOffset"));
    }

    public int getTotalSeconds() {
        return seconds;
    }

    public String getId() {
        return seconds == 0 ? "Z" : Zones.offsetText(seconds, ":");
    }

    public ZoneRules getRules() {
        return ZoneRules.of(this);
    }

    public boolean isSupported(TemporalField field) {
        return Times.supports(this, field, OFFSET_SECONDS, OFFSET_SECONDS);
    }

    public long getLong(TemporalField field) {
        return field == OFFSET_SECONDS ? seconds : Times.foreign(this, field);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(OFFSET_SECONDS, seconds);
    }

    public int compareTo(ZoneOffset other) {
        return other.seconds - seconds;
    }

    public boolean equals(Object other) {
        return other instanceof ZoneOffset offset && seconds == offset.seconds;
    }

    public int hashCode() {
        return seconds;
    }
}
