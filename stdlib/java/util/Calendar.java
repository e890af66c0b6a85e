package java.util;

import brvm.text.DateTable;
import brvm.text.Locales;
import java.io.Serializable;
import java.text.DateFormatSymbols;
import java.time.Instant;
import java.time.format.TextStyle;

/** A moment and its fields, each worked out from the other when it is needed. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar> {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DATE = 5;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;

    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;

    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;
    public static final int UNDECIMBER = 12;

    public static final int AM = 0;
    public static final int PM = 1;

    public static final int ALL_STYLES = 0;
    public static final int SHORT = 1;
    public static final int LONG = 2;
    public static final int SHORT_FORMAT = 1;
    public static final int LONG_FORMAT = 2;
    public static final int NARROW_FORMAT = 4;
    public static final int SHORT_STANDALONE = 32769;
    public static final int LONG_STANDALONE = 32770;
    public static final int NARROW_STANDALONE = 32772;

    /** The stamp of a field that came from the time. One that a program sets gets a higher stamp than all before it. */
    static final int COMPUTED = 1;

    protected int[] fields = new int[FIELD_COUNT];
    protected boolean[] isSet = new boolean[FIELD_COUNT];
    protected long time;
    protected boolean isTimeSet;
    protected boolean areFieldsSet;
    long[] stamps = new long[FIELD_COUNT];
    private long lastStamp = COMPUTED;
    private TimeZone zone;
    private boolean lenient = true;
    private int firstDayOfWeek = SUNDAY;
    private int minimalDays = 1;

    protected Calendar() {
        this(TimeZone.getDefault(), Locale.getDefault(Locale.Category.FORMAT));
    }

    protected Calendar(TimeZone zone, Locale locale) {
        this.zone = Objects.requireNonNull(zone);
        if (locale != Locale.US) {
            String[] week = Locales.cells(DateTable.week(Locales.key(locale)), locale);
            firstDayOfWeek = Integer.parseInt(week[0]);
            minimalDays = Integer.parseInt(week[1]);
        }
    }

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return new GregorianCalendar(zone);
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar(locale);
    }

    public static Calendar getInstance(TimeZone zone, Locale locale) {
        return new GregorianCalendar(zone, locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    protected abstract void computeTime();
    protected abstract void computeFields();
    public abstract void add(int field, int amount);
    public abstract void roll(int field, boolean up);
    public abstract int getMinimum(int field);
    public abstract int getMaximum(int field);
    public abstract int getGreatestMinimum(int field);
    public abstract int getLeastMaximum(int field);

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime());
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    public long getTimeInMillis() {
        complete();
        return time;
    }

    public void setTimeInMillis(long millis) {
        time = millis;
        isTimeSet = true;
        areFieldsSet = false;
        complete();
    }

    protected void complete() {
        if (!isTimeSet) {
            computeTime();
            isTimeSet = true;
            areFieldsSet = false;
        }
        if (!areFieldsSet) {
            computeFields();
            areFieldsSet = true;
            Arrays.fill(isSet, true);
            Arrays.fill(stamps, COMPUTED);
        }
    }

    public int get(int field) {
        complete();
        return fields[field];
    }

    protected final int internalGet(int field) {
        return fields[field];
    }

    public void set(int field, int value) {
        fields[field] = value;
        isSet[field] = true;
        stamps[field] = ++lastStamp;
        isTimeSet = areFieldsSet = false;
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DATE, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    public final void clear() {
        for (int field = 0; field < FIELD_COUNT; field++) {
            clear(field);
        }
    }

    public final void clear(int field) {
        stamps[field] = fields[field] = 0;
        isSet[field] = isTimeSet = areFieldsSet = false;
    }

    public final boolean isSet(int field) {
        return stamps[field] != 0;
    }

    static String nameOf(int field) {
        return Locales.cells(
                "ERA|YEAR|MONTH|WEEK_OF_YEAR|WEEK_OF_MONTH|DAY_OF_MONTH|DAY_OF_YEAR|DAY_OF_WEEK|DAY_OF_WEEK_IN_MONTH|"
                + "AM_PM|HOUR|HOUR_OF_DAY|MINUTE|SECOND|MILLISECOND|ZONE_OFFSET|DST_OFFSET")[field];
    }

    /** The names of a field's values, by value, or null if they have none. */
    private static String[] names(int field, int style, Locale locale) {
        int length = style & ~0x8000;
        if (field < 0 || field >= FIELD_COUNT || length != SHORT && length != LONG && length != NARROW_FORMAT) {
            throw new IllegalArgumentException();
        }
        TextStyle text = TextStyle.values()[(length == LONG ? 0 : length == SHORT ? 2 : 4) + (style == length ? 0 : 1)];
        if (field == MONTH) {
            return Locales.months(text, locale);
        }
        if (field == DAY_OF_WEEK) {
            String[] days = Locales.days(text, locale);
            return new String[] {"", days[6], days[0], days[1], days[2], days[3], days[4], days[5]};
        }
        if (field != ERA && field != AM_PM) {
            return null;
        }
        if (length == NARROW_FORMAT) {
            throw brvm.vm.Vm.unsupported("the narrow names of Calendar." + nameOf(field));
        }
        if (field == ERA && length == LONG) {
            return Arrays.copyOf(Locales.cells(DateTable.isoEras(Locales.key(locale)), locale), 2);
        }
        return field == ERA ? new DateFormatSymbols(locale).getEras() : Locales.halves(locale);
    }

    public String getDisplayName(int field, int style, Locale locale) {
        String[] names = names(field, style, locale);
        return names == null ? null : names[get(field)];
    }

    public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
        Map<String, Integer> values = new HashMap<>();
        for (int each :
                style == ALL_STYLES ? new int[] {SHORT, SHORT_STANDALONE, LONG, LONG_STANDALONE} : new int[] {style}) {
            String[] names = names(field, each, locale);
            if (names == null) {
                return null;
            }
            for (int value = field == DAY_OF_WEEK ? 1 : 0; value < names.length; value++) {
                values.put(names[value], value);
            }
        }
        return values;
    }

    public String getCalendarType() {
        return getClass().getName();
    }

    /** A lenient copy, so that asking neither changes nor refuses this one. */
    Calendar settled() {
        Calendar copy = (Calendar) clone();
        copy.lenient = true;
        copy.complete();
        return copy;
    }

    private long millis() {
        return isTimeSet ? time : settled().time;
    }

    public boolean equals(Object other) {
        return other instanceof Calendar that && millis() == that.millis() && lenient == that.lenient
                && firstDayOfWeek == that.firstDayOfWeek && minimalDays == that.minimalDays && zone.equals(that.zone);
    }

    public int hashCode() {
        return Long.hashCode(millis())
                ^ ((lenient ? 1 : 0) | firstDayOfWeek << 1 | minimalDays << 4 | zone.hashCode() << 7);
    }

    public boolean before(Object other) {
        return other instanceof Calendar that && compareTo(that) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar that && compareTo(that) > 0;
    }

    public int compareTo(Calendar other) {
        return Long.compare(millis(), other.millis());
    }

    public void roll(int field, int amount) {
        for (long left = Math.abs((long) amount); left > 0; left--) {
            roll(field, amount > 0);
        }
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone zone) {
        this.zone = zone;
        areFieldsSet = false;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }

    public int getFirstDayOfWeek() {
        return firstDayOfWeek;
    }

    public void setFirstDayOfWeek(int day) {
        firstDayOfWeek = day;
        renumberWeeks();
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDays;
    }

    public void setMinimalDaysInFirstWeek(int days) {
        minimalDays = days;
        renumberWeeks();
    }

    private void renumberWeeks() {
        if (stamps[WEEK_OF_MONTH] != COMPUTED && stamps[WEEK_OF_YEAR] != COMPUTED) {
            return;
        }
        Calendar copy = settled();
        copy.computeFields();
        for (int field = WEEK_OF_YEAR; field <= WEEK_OF_MONTH; field++) {
            if (stamps[field] == COMPUTED) {
                fields[field] = copy.fields[field];
            }
        }
    }

    public boolean isWeekDateSupported() {
        return false;
    }

    public int getWeekYear() {
        throw new UnsupportedOperationException();
    }

    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        throw new UnsupportedOperationException();
    }

    public int getWeeksInWeekYear() {
        throw new UnsupportedOperationException();
    }

    public int getActualMinimum(int field) {
        return furthest(field, getGreatestMinimum(field), getMinimum(field));
    }

    public int getActualMaximum(int field) {
        return furthest(field, getLeastMaximum(field), getMaximum(field));
    }

    /** The last value on the way from one to another that the field keeps when it is set. */
    private int furthest(int field, int from, int to) {
        for (int step = to > from ? 1 : -1; from != to; from += step) {
            Calendar trial = settled();
            trial.set(field, from + step);
            if (trial.get(field) != from + step) {
                break;
            }
        }
        return from;
    }

    public Object clone() {
        try {
            Calendar copy = (Calendar) super.clone();
            copy.fields = fields.clone();
            copy.isSet = isSet.clone();
            copy.stamps = stamps.clone();
            copy.zone = (TimeZone) zone.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    public String toString() {
        StringBuilder out = new StringBuilder(getClass().getName() + "[time=" + (isTimeSet ? "" + time : "?")
                + ",areFieldsSet=" + areFieldsSet + ",areAllFieldsSet=" + areFieldsSet + ",lenient=" + lenient
                + ",zone=" + zone + ",firstDayOfWeek=" + firstDayOfWeek + ",minimalDaysInFirstWeek=" + minimalDays);
        for (int field = 0; field < FIELD_COUNT; field++) {
            out.append(',').append(nameOf(field)).append('=').append(isSet(field) ? "" + fields[field] : "?");
        }
        return out.append(']').toString();
    }

    /** Makes a Gregorian calendar from a moment or from fields. */
    public static class Builder {
        private final List<int[]> settings = new ArrayList<>();
        private Long millis;
        private boolean lenient = true;
        private TimeZone zone = TimeZone.getDefault();
        private Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        private int[] week;

        public Builder setInstant(long millis) {
            if (!settings.isEmpty()) {
                throw new IllegalStateException();
            }
            this.millis = millis;
            return this;
        }

        public Builder setInstant(Date date) {
            return setInstant(date.getTime());
        }

        public Builder set(int field, int value) {
            if (field < 0 || field >= FIELD_COUNT) {
                throw new IllegalArgumentException("field is invalid");
            }
            if (millis != null) {
                throw new IllegalStateException("instant has been set");
            }
            settings.add(new int[] {field, value});
            return this;
        }

        public Builder setFields(int... pairs) {
            if (pairs.length % 2 != 0) {
                throw new IllegalArgumentException();
            }
            for (int i = 0; i < pairs.length; i += 2) {
                set(pairs[i], pairs[i + 1]);
            }
            return this;
        }

        public Builder setDate(int year, int month, int day) {
            return setFields(YEAR, year, MONTH, month, DATE, day);
        }

        public Builder setTimeOfDay(int hour, int minute, int second) {
            return setTimeOfDay(hour, minute, second, 0);
        }

        public Builder setTimeOfDay(int hour, int minute, int second, int milli) {
            return setFields(HOUR_OF_DAY, hour, MINUTE, minute, SECOND, second, MILLISECOND, milli);
        }

        public Builder setTimeZone(TimeZone zone) {
            this.zone = Objects.requireNonNull(zone);
            return this;
        }

        public Builder setLenient(boolean lenient) {
            this.lenient = lenient;
            return this;
        }

        public Builder setLocale(Locale locale) {
            this.locale = Objects.requireNonNull(locale);
            return this;
        }

        public Builder setWeekDefinition(int firstDay, int minimalDays) {
            week = new int[] {firstDay, minimalDays};
            return this;
        }

        public Calendar build() {
            Calendar calendar = new GregorianCalendar(zone, locale, millis == null ? 0 : millis);
            calendar.setLenient(lenient);
            if (week != null) {
                calendar.setFirstDayOfWeek(week[0]);
                calendar.setMinimalDaysInFirstWeek(week[1]);
            }
            if (millis == null) {
                calendar.clear();
            }
            for (int[] setting : settings) {
                calendar.set(setting[0], setting[1]);
            }
            calendar.complete();
            return calendar;
        }
    }
}
