package java.util;

import brvm.text.Locales;
import java.io.Serializable;
import java.text.SimpleDateFormat;
import java.time.Instant;

/** A moment, in milliseconds since 1970. */
public class Date implements Serializable, Cloneable, Comparable<Date> {
    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public Date(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public Date(int year, int month, int day, int hour, int minute, int second) {
        this(new GregorianCalendar(year + 1900, month, day, hour, minute, second).getTimeInMillis());
    }

    public static long UTC(int year, int month, int day, int hour, int minute, int second) {
        Calendar calendar = new GregorianCalendar(year + 1900, month, day, hour, minute, second);
        calendar.setTimeZone(TimeZone.getTimeZone("UTC"));
        return calendar.getTimeInMillis();
    }

    public static Date from(Instant instant) {
        try {
            return new Date(instant.toEpochMilli());
        } catch (ArithmeticException tooFar) {
            throw new IllegalArgumentException(tooFar);
        }
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
    }

    private Calendar calendar() {
        return new GregorianCalendar(TimeZone.getDefault(), Locale.US, millis);
    }

    private void set(int field, int value) {
        Calendar calendar = calendar();
        calendar.set(field, value);
        millis = calendar.getTimeInMillis();
    }

    public int getYear() {
        return calendar().get(Calendar.YEAR) - 1900;
    }

    public void setYear(int year) {
        set(Calendar.YEAR, year + 1900);
    }

    public int getMonth() {
        return calendar().get(Calendar.MONTH);
    }

    public void setMonth(int month) {
        set(Calendar.MONTH, month);
    }

    public int getDate() {
        return calendar().get(Calendar.DATE);
    }

    public void setDate(int day) {
        set(Calendar.DATE, day);
    }

    public int getDay() {
        return calendar().get(Calendar.DAY_OF_WEEK) - 1;
    }

    public int getHours() {
        return calendar().get(Calendar.HOUR_OF_DAY);
    }

    public void setHours(int hour) {
        set(Calendar.HOUR_OF_DAY, hour);
    }

    public int getMinutes() {
        return calendar().get(Calendar.MINUTE);
    }

    public void setMinutes(int minute) {
        set(Calendar.MINUTE, minute);
    }

    public int getSeconds() {
        return calendar().get(Calendar.SECOND);
    }

    public void setSeconds(int second) {
        set(Calendar.SECOND, second);
    }

    public int getTimezoneOffset() {
        return -TimeZone.getDefault().getOffset(millis) / 60_000;
    }

    public boolean before(Date other) {
        return getTime() < other.getTime();
    }

    public boolean after(Date other) {
        return getTime() > other.getTime();
    }

    public int compareTo(Date other) {
        return Long.compare(getTime(), other.getTime());
    }

    public boolean equals(Object other) {
        return other instanceof Date date && getTime() == date.getTime();
    }

    public int hashCode() {
        return Long.hashCode(getTime());
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    public String toString() {
        Calendar calendar = calendar();
        int weekday = 4 * (calendar.get(Calendar.DAY_OF_WEEK) - 1);
        int month = 4 * calendar.get(Calendar.MONTH);
        return "Sun Mon Tue Wed Thu Fri Sat ".substring(weekday, weekday + 4)
                + "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec ".substring(month, month + 4)
                + Locales.padded(calendar.get(Calendar.DATE), 2) + " "
                + Locales.padded(calendar.get(Calendar.HOUR_OF_DAY), 2) + ":"
                + Locales.padded(calendar.get(Calendar.MINUTE), 2) + ":"
                + Locales.padded(calendar.get(Calendar.SECOND), 2) + " "
                + calendar.getTimeZone().getDisplayName(
                        calendar.get(Calendar.DST_OFFSET) != 0, TimeZone.SHORT, Locale.US)
                + " " + calendar.get(Calendar.YEAR);
    }

    public String toLocaleString() {
        return SimpleDateFormat.getDateTimeInstance().format(this);
    }

    public String toGMTString() {
        SimpleDateFormat format = new SimpleDateFormat("d MMM y HH:mm:ss 'GMT'", Locale.US);
        format.setTimeZone(TimeZone.getTimeZone("GMT"));
        return format.format(this);
    }
}
