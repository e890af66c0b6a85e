package java.util;

import brvm.time.Days;
import java.io.Serializable;

/** A zone whose summer time follows one yearly rule. */
public class SimpleTimeZone extends TimeZone {
    public static final int WALL_TIME = 0;
    public static final int STANDARD_TIME = 1;
    public static final int UTC_TIME = 2;

    /** A yearly moment, in the constructor's encoding. A day of 0 is never. */
    private record Rule(int month, int day, int weekday, int time, int mode) implements Serializable {
        long in(int year, int offset, int savings) {
            long date = Days.of(year, month + 1, Math.abs(day), true);
            if (weekday > 0) {
                date = Days.of(year, month + (day > 0 ? 1 : 2), day > 0 ? 7 * day - 6 : 7 * day + 1, true);
            }
            if (weekday < 0 && day < 0) {
                date -= 6;
            }
            if (weekday != 0) {
                date += Math.floorMod(Math.abs(weekday) - 1 - Days.weekday(date), 7);
            }
            return date * Days.MILLIS + time
                    - (mode == UTC_TIME                     ? 0
                                    : mode == STANDARD_TIME ? offset
                                                            : offset + savings);
        }
    }

    private int offset;
    private int savings;
    private int startYear;
    private Rule start;
    private Rule end;

    public SimpleTimeZone(int offset, String id) {
        this(offset, id, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    public SimpleTimeZone(int offset, String id, int startMonth, int startDay, int startWeekday, int startTime,
            int endMonth, int endDay, int endWeekday, int endTime) {
        this(offset, id, startMonth, startDay, startWeekday, startTime, endMonth, endDay, endWeekday, endTime,
                3_600_000);
    }

    public SimpleTimeZone(int offset, String id, int startMonth, int startDay, int startWeekday, int startTime,
            int endMonth, int endDay, int endWeekday, int endTime, int savings) {
        this(offset, id, startMonth, startDay, startWeekday, startTime, WALL_TIME, endMonth, endDay, endWeekday,
                endTime, WALL_TIME, savings);
    }

    public SimpleTimeZone(int offset, String id, int startMonth, int startDay, int startWeekday, int startTime,
            int startMode, int endMonth, int endDay, int endWeekday, int endTime, int endMode, int savings) {
        setID(id);
        this.offset = offset;
        start = rule("start", startMonth, startDay, startWeekday, startTime, startMode);
        end = rule("end", endMonth, endDay, endWeekday, endTime, endMode);
        setDSTSavings(savings);
    }

    private static Rule rule(String which, int month, int day, int weekday, int time, int mode) {
        if (day != 0 && (month < 0 || month > 11)) {
            throw new IllegalArgumentException("Illegal " + which + " month " + month);
        }
        if (day != 0 && (time < 0 || time > Days.MILLIS)) {
            throw new IllegalArgumentException("Illegal " + which + " time " + time);
        }
        if (day != 0 && Math.abs(weekday) > 7) {
            throw new IllegalArgumentException("Illegal " + which + " day of week " + Math.abs(weekday));
        }
        return new Rule(month, day, weekday, time, mode);
    }

    public void setStartYear(int year) {
        startYear = year;
    }

    public void setStartRule(int month, int day, int weekday, int time) {
        start = rule("start", month, day, weekday, time, WALL_TIME);
    }

    public void setStartRule(int month, int day, int time) {
        setStartRule(month, day, 0, time);
    }

    public void setStartRule(int month, int day, int weekday, int time, boolean after) {
        setStartRule(month, after ? day : -day, -weekday, time);
    }

    public void setEndRule(int month, int day, int weekday, int time) {
        end = rule("end", month, day, weekday, time, WALL_TIME);
    }

    public void setEndRule(int month, int day, int time) {
        setEndRule(month, day, 0, time);
    }

    public void setEndRule(int month, int day, int weekday, int time, boolean after) {
        setEndRule(month, after ? day : -day, -weekday, time);
    }

    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
        return getOffset(KnownZone.standardMillis(era, year, month, day, dayOfWeek, millis) - offset);
    }

    public int getRawOffset() {
        return offset;
    }

    public void setRawOffset(int millis) {
        offset = millis;
    }

    public int getDSTSavings() {
        return useDaylightTime() ? savings : 0;
    }

    public void setDSTSavings(int millis) {
        if (millis <= 0) {
            throw new IllegalArgumentException("Illegal daylight saving value: " + millis);
        }
        savings = millis;
    }

    public boolean useDaylightTime() {
        return start.day != 0 && end.day != 0;
    }

    public boolean inDaylightTime(Date date) {
        long millis = date.getTime();
        int year = Days.split(Math.floorDiv(millis + offset, Days.MILLIS), true)[0];
        if (!useDaylightTime() || year < startYear) {
            return false;
        }
        long from = start.in(year, offset, 0);
        long until = end.in(year, offset, savings);
        return from <= until ? millis >= from && millis < until : millis >= from || millis < until;
    }

    public boolean hasSameRules(TimeZone other) {
        return other instanceof SimpleTimeZone zone && super.hasSameRules(zone)
                && (!useDaylightTime()
                        || savings == zone.savings && startYear == zone.startYear && start.equals(zone.start)
                                && end.equals(zone.end));
    }

    public boolean equals(Object other) {
        return other instanceof SimpleTimeZone zone && getID().equals(zone.getID()) && hasSameRules(zone);
    }

    public int hashCode() {
        return getID().hashCode() ^ offset;
    }

    public String toString() {
        return getClass().getName() + "[id=" + getID() + ",offset=" + offset + ",dstSavings=" + savings
                + ",useDaylight=" + useDaylightTime() + "]";
    }
}
