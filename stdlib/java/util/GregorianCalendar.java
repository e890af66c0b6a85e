package java.util;

import brvm.time.Days;
import java.time.ZonedDateTime;

/** The Gregorian calendar, and the Julian one before 15 October 1582. */
public class GregorianCalendar extends Calendar {
    public static final int BC = 0;
    public static final int AD = 1;

    private static final int HOUR_MILLIS = 3_600_000;
    private static final int[] LEAST = {BC, 1, JANUARY, 1, 0, 1, 1, SUNDAY, 1, AM, 0, 0, 0, 0, 0, -13 * HOUR_MILLIS, 0};
    private static final int[] MOST = {AD, 292_278_994, DECEMBER, 53, 6, 31, 366, SATURDAY, 6, PM, 11, 23, 59, 59, 999,
            14 * HOUR_MILLIS, 2 * HOUR_MILLIS};

    private long change = -12_219_292_800_000L;

    public GregorianCalendar() {
        this(TimeZone.getDefault());
    }

    public GregorianCalendar(TimeZone zone) {
        this(zone, Locale.getDefault(Locale.Category.FORMAT));
    }

    public GregorianCalendar(Locale locale) {
        this(TimeZone.getDefault(), locale);
    }

    public GregorianCalendar(TimeZone zone, Locale locale) {
        this(zone, locale, System.currentTimeMillis());
    }

    GregorianCalendar(TimeZone zone, Locale locale, long millis) {
        super(zone, locale);
        setTimeInMillis(millis);
    }

    public GregorianCalendar(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute, second);
    }

    public static GregorianCalendar from(ZonedDateTime moment) {
        GregorianCalendar calendar = new GregorianCalendar(
                TimeZone.getTimeZone(moment.getZone()), Locale.US, Date.from(moment.toInstant()).getTime());
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        calendar.setFirstDayOfWeek(MONDAY);
        calendar.setMinimalDaysInFirstWeek(4);
        return calendar;
    }

    public ZonedDateTime toZonedDateTime() {
        return toInstant().atZone(getTimeZone().toZoneId());
    }

    public void setGregorianChange(Date date) {
        complete();
        change = date.getTime();
        areFieldsSet = false;
    }

    public final Date getGregorianChange() {
        return new Date(change);
    }

    public String getCalendarType() {
        return "gregory";
    }

    public boolean isLeapYear(int year) {
        return isGregorian(Days.of(year, 3, 1, true)) ? Days.isLeap(year) : year % 4 == 0;
    }

    private boolean isGregorian(long day) {
        return day >= Math.floorDiv(change, Days.MILLIS);
    }

    /** Months count from 0 here, and may run over. */
    private long dayOf(long year, long month, long day) {
        long gregorian = Days.of(year, month + 1, day, true);
        return isGregorian(gregorian) ? gregorian : Days.of(year, month + 1, day, false);
    }

    private long firstWeek(long start) {
        return Days.firstWeek(start, getFirstDayOfWeek() - 1, getMinimalDaysInFirstWeek());
    }

    private static int weekOf(long day, long firstWeek) {
        return (int) Math.floorDiv(day - firstWeek, 7) + 1;
    }

    /** With 0 for 1 BC. */
    private int year() {
        int year = isSet(YEAR) ? fields[YEAR] : 1970;
        return isSet(ERA) && fields[ERA] == BC ? 1 - year : year;
    }

    private long today() {
        return dayOf(year(), fields[MONTH], fields[DATE]);
    }

    private int weekYear(long day, int year) {
        return day < firstWeek(dayOf(year, 0, 1))          ? year - 1
                : day >= firstWeek(dayOf(year + 1L, 0, 1)) ? year + 1
                                                           : year;
    }

    protected void computeFields() {
        int offset = getTimeZone().getOffset(time);
        long local = Math.floorMod(time, Days.MILLIS) + offset;
        long day = Math.floorDiv(time, Days.MILLIS) + Math.floorDiv(local, Days.MILLIS);
        int millis = (int) Math.floorMod(local, Days.MILLIS);
        int[] date = Days.split(day, isGregorian(day));
        long monthStart = dayOf(date[0], date[1] - 1, 1);
        fields[ERA] = date[0] > 0 ? AD : BC;
        fields[YEAR] = date[0] > 0 ? date[0] : 1 - date[0];
        fields[MONTH] = date[1] - 1;
        fields[DATE] = date[2];
        fields[WEEK_OF_YEAR] = weekOf(day, firstWeek(dayOf(weekYear(day, date[0]), 0, 1)));
        fields[WEEK_OF_MONTH] = weekOf(day, firstWeek(monthStart));
        fields[DAY_OF_YEAR] = (int) (day - dayOf(date[0], 0, 1)) + 1;
        fields[DAY_OF_WEEK] = Days.weekday(day) % 7 + 1;
        fields[DAY_OF_WEEK_IN_MONTH] = weekOf(day, monthStart);
        fields[HOUR_OF_DAY] = millis / HOUR_MILLIS;
        fields[AM_PM] = fields[HOUR_OF_DAY] / 12;
        fields[HOUR] = fields[HOUR_OF_DAY] % 12;
        fields[MINUTE] = millis / 60_000 % 60;
        fields[SECOND] = millis / 1000 % 60;
        fields[MILLISECOND] = millis % 1000;
        fields[DST_OFFSET] = getTimeZone().savingsAt(time);
        fields[ZONE_OFFSET] = offset - fields[DST_OFFSET];
    }

    protected void computeTime() {
        for (int field = 0; field < FIELD_COUNT && !isLenient(); field++) {
            if (stamps[field] > COMPUTED && (fields[field] < LEAST[field] || fields[field] > MOST[field])) {
                throw new IllegalArgumentException(nameOf(field));
            }
        }
        if (fields[ERA] >>> 1 != 0) {
            throw new IllegalArgumentException("Invalid era");
        }
        boolean byHalves = (isSet(HOUR) && isSet(AM_PM) || !isSet(HOUR_OF_DAY))
                && Math.max(stamps[HOUR], stamps[AM_PM]) > stamps[HOUR_OF_DAY];
        long hour = byHalves ? fields[HOUR] + 12L * fields[AM_PM] : fields[HOUR_OF_DAY];
        long wall = resolveDay() * Days.MILLIS + ((hour * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000
                + fields[MILLISECOND];
        time = wall - offsetOfWall(wall);
        if (stamps[ZONE_OFFSET] > COMPUTED || stamps[DST_OFFSET] > COMPUTED) {
            int savings = getTimeZone().savingsAt(time);
            long standard = stamps[ZONE_OFFSET] > COMPUTED ? fields[ZONE_OFFSET] : wall - time - savings;
            time = wall - standard - (stamps[DST_OFFSET] > COMPUTED ? fields[DST_OFFSET] : savings);
        }
        if (!isLenient()) {
            checkKept();
        }
    }

    /** A time that occurs twice is the later one, and one that is skipped is read by the clock before the change. */
    private int offsetOfWall(long wall) {
        int later = getTimeZone().getOffset(wall + Days.MILLIS);
        return getTimeZone().getOffset(wall - later) == later ? later : getTimeZone().getOffset(wall - Days.MILLIS);
    }

    private void checkKept() {
        int[] given = fields.clone();
        TimeZone zone = getTimeZone();
        if (stamps[ZONE_OFFSET] > COMPUTED) {
            setTimeZone(new KnownZone("", null, given[ZONE_OFFSET] + given[DST_OFFSET]));
        }
        computeFields();
        setTimeZone(zone);
        int[] computed = fields;
        fields = given;
        for (int field = 0; field < ZONE_OFFSET; field++) {
            if (stamps[field] > COMPUTED && given[field] != computed[field]) {
                throw new IllegalArgumentException(nameOf(field) + ": " + given[field] + " -> " + computed[field]);
            }
        }
    }

    private long stampWithWeekday(int field, boolean strictly) {
        if (strictly) {
            return isSet(field) && isSet(DAY_OF_WEEK) ? Math.max(stamps[field], stamps[DAY_OF_WEEK]) : 0;
        }
        return field == DAY_OF_WEEK_IN_MONTH ? Math.max(stamps[field], stamps[DAY_OF_WEEK]) : stamps[field];
    }

    /** The field that names the day: that of the whole combination which was set last. */
    private int leadingField() {
        for (boolean strictly : new boolean[] {true, false}) {
            long byWeek = stampWithWeekday(WEEK_OF_MONTH, strictly);
            long byCount = stampWithWeekday(DAY_OF_WEEK_IN_MONTH, strictly);
            long latest = Math.max(Math.max(Math.max(byWeek, byCount), stampWithWeekday(WEEK_OF_YEAR, strictly)),
                    Math.max(stamps[DATE], stamps[DAY_OF_YEAR]));
            if (latest == 0) {
                continue;
            }
            if (latest == stamps[DATE]) {
                return DATE;
            }
            if (latest == byWeek && stamps[WEEK_OF_MONTH] >= stamps[WEEK_OF_YEAR]
                    || latest == byCount && stamps[DAY_OF_WEEK_IN_MONTH] >= stamps[WEEK_OF_YEAR]) {
                return byWeek > byCount || byWeek == byCount && stamps[WEEK_OF_MONTH] >= stamps[DAY_OF_WEEK_IN_MONTH]
                        ? WEEK_OF_MONTH
                        : DAY_OF_WEEK_IN_MONTH;
            }
            return latest == stamps[DAY_OF_YEAR] ? DAY_OF_YEAR : WEEK_OF_YEAR;
        }
        return DATE;
    }

    private long resolveDay() {
        int year = year();
        int leader = leadingField();
        if (leader == DATE) {
            return dayOf(year, fields[MONTH], isSet(DATE) ? fields[DATE] : 1);
        }
        long start = dayOf(year, leader == DAY_OF_YEAR || leader == WEEK_OF_YEAR ? 0 : fields[MONTH], 1);
        int count = isSet(leader) ? fields[leader] : 1;
        if (leader == DAY_OF_YEAR) {
            return start + count - 1;
        }
        long week = leader != DAY_OF_WEEK_IN_MONTH ? firstWeek(start) + 7L * (count - 1)
                : count >= 0                       ? start + 7L * (count - 1)
                                                   : dayOf(year, fields[MONTH] + 1L, 1) + 7L * count;
        return week
                + Math.floorMod(
                        (isSet(DAY_OF_WEEK) ? fields[DAY_OF_WEEK] : getFirstDayOfWeek()) - 1 - Days.weekday(week), 7);
    }

    private boolean prepare(int field, int amount) {
        if (amount == 0) {
            return false;
        }
        if (field < 0 || field >= ZONE_OFFSET) {
            throw new IllegalArgumentException();
        }
        complete();
        return true;
    }

    public void add(int field, int amount) {
        if (!prepare(field, amount)) {
            return;
        }
        switch (field) {
            case ERA -> set(ERA, Math.clamp((long) fields[ERA] + amount, BC, AD));
            case YEAR -> moveToMonth(year() + (long) amount, fields[MONTH]);
            case MONTH -> moveToMonth(year(), fields[MONTH] + (long) amount);
            case HOUR, HOUR_OF_DAY -> setTimeInMillis(time + (long) amount * HOUR_MILLIS);
            case MINUTE -> setTimeInMillis(time + amount * 60_000L);
            case SECOND -> setTimeInMillis(time + amount * 1000L);
            case MILLISECOND -> setTimeInMillis(time + amount);
            case AM_PM -> advanceWall(amount * Days.MILLIS / 2);
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> advanceWall(amount * 7 * Days.MILLIS);
            default -> advanceWall(amount * Days.MILLIS);
        }
    }

    /** Keeps the day of the month, as far as the month reaches. */
    private void moveToMonth(long year, long month) {
        int whole = (int) (year + Math.floorDiv(month, 12));
        int inYear = Math.floorMod(month, 12);
        set(ERA, whole > 0 ? AD : BC);
        set(whole > 0 ? whole : 1 - whole, inYear, Math.min(fields[DATE], Days.inMonth(inYear + 1, isLeapYear(whole))));
    }

    /** Keeps the time on the clock across a change of offset, unless that would change the day. */
    private void advanceWall(long millis) {
        long wall = time + fields[ZONE_OFFSET] + fields[DST_OFFSET] + millis;
        long plain = time + millis;
        long adjusted = wall - getTimeZone().getOffset(plain);
        boolean sameDay = Math.floorDiv(adjusted + getTimeZone().getOffset(adjusted), Days.MILLIS)
                == Math.floorDiv(wall, Days.MILLIS);
        setTimeInMillis(sameDay ? adjusted : plain);
    }

    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    private static int wrap(int value, int amount, int least, int most) {
        return (int) Math.floorMod((long) value + amount - least, most - least + 1L) + least;
    }

    public void roll(int field, int amount) {
        if (!prepare(field, amount)) {
            return;
        }
        long monthStart = dayOf(year(), fields[MONTH], 1);
        long monthEnd = dayOf(year(), fields[MONTH] + 1, 1);
        long yearStart = dayOf(year(), 0, 1);
        long yearEnd = dayOf(year() + 1L, 0, 1);
        long weekStart = today() - Math.floorMod(fields[DAY_OF_WEEK] - getFirstDayOfWeek(), 7);
        int rolled = wrap(fields[field], amount, field == WEEK_OF_MONTH ? 1 : LEAST[field],
                field == YEAR ? MOST[YEAR] : getActualMaximum(field));
        switch (field) {
            case MONTH -> moveToMonth(year(), rolled);
            case HOUR, HOUR_OF_DAY -> rollHour(field, rolled, amount);
            case DATE -> rollDays(monthStart, monthEnd, 1, amount);
            case DAY_OF_YEAR -> rollDays(yearStart, yearEnd, 1, amount);
            case DAY_OF_WEEK -> rollDays(weekStart, weekStart + 7, 1, amount);
            case DAY_OF_WEEK_IN_MONTH -> rollDays(monthStart, monthEnd, 7, amount);
            case WEEK_OF_YEAR ->
                rollDays(Math.max(yearStart, Math.min(today(), firstWeek(yearStart))),
                        Math.min(yearEnd, Math.max(today() + 1, firstWeek(yearEnd))), 7, amount);
            case WEEK_OF_MONTH -> setDay(Math.clamp(today() + 7L * (rolled - fields[field]), monthStart, monthEnd - 1));
            default -> set(field, rolled);
        }
    }

    /** An hour that the clocks skip is passed over in the direction of the roll. */
    private void rollHour(int field, int rolled, int amount) {
        set(field, rolled);
        if (settled().get(field) != rolled && amount < 0) {
            set(field, wrap(rolled, -1, 0, MOST[field]));
        }
        complete();
    }

    /** Steps among the days of a range that lie a multiple of the stride from this one. */
    private void rollDays(long start, long end, int stride, int amount) {
        long today = today();
        setDay(today
                + (long) stride * wrap(0, amount, (int) (start - today) / stride, (int) (end - 1 - today) / stride));
    }

    private void setDay(long day) {
        int[] date = Days.split(day, isGregorian(day));
        fields[DATE] = date[2];
        moveToMonth(date[0], date[1] - 1);
    }

    public int getMinimum(int field) {
        return LEAST[field];
    }

    public int getMaximum(int field) {
        return MOST[field];
    }

    public int getGreatestMinimum(int field) {
        return LEAST[field];
    }

    public int getLeastMaximum(int field) {
        return switch (field) {
            case YEAR -> 292_269_054;
            case WEEK_OF_YEAR -> 50;
            case WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> 3;
            case DATE -> 28;
            case DAY_OF_YEAR -> 355;
            case DST_OFFSET -> HOUR_MILLIS / 3;
            default -> MOST[field];
        };
    }

    public int getActualMinimum(int field) {
        return LEAST[field];
    }

    public int getActualMaximum(int field) {
        GregorianCalendar now = areFieldsSet ? this : (GregorianCalendar) settled();
        long year = now.year();
        long start = dayOf(year, now.fields[MONTH], 1);
        long last = dayOf(year, now.fields[MONTH] + 1, 1) - 1;
        return switch (field) {
            case DATE -> Days.split(last, isGregorian(last))[2];
            case DAY_OF_YEAR -> (int) (dayOf(year + 1, 0, 1) - dayOf(year, 0, 1));
            case WEEK_OF_YEAR -> weeksIn(year);
            case WEEK_OF_MONTH -> weekOf(last, firstWeek(start));
            case DAY_OF_WEEK_IN_MONTH -> now.fields[field] + (int) (last - now.today()) / 7;
            case YEAR -> MOST[YEAR] - (now.fields[DAY_OF_YEAR] > 229 ? 1 : 0);
            default -> MOST[field];
        };
    }

    private int weeksIn(long year) {
        return (int) (firstWeek(dayOf(year + 1, 0, 1)) - firstWeek(dayOf(year, 0, 1))) / 7;
    }

    public final boolean isWeekDateSupported() {
        return true;
    }

    public int getWeekYear() {
        complete();
        return weekYear(today(), year());
    }

    public int getWeeksInWeekYear() {
        return weeksIn(getWeekYear());
    }

    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        if (dayOfWeek < SUNDAY || dayOfWeek > SATURDAY) {
            throw new IllegalArgumentException("invalid dayOfWeek: " + dayOfWeek);
        }
        if (!isLenient() && (week < 1 || week > weeksIn(weekYear))) {
            throw new IllegalArgumentException();
        }
        setDay(firstWeek(dayOf(weekYear, 0, 1)) + 7L * (week - 1) + Math.floorMod(dayOfWeek - getFirstDayOfWeek(), 7));
        complete();
    }

    public boolean equals(Object other) {
        return other instanceof GregorianCalendar that && super.equals(other) && change == that.change;
    }

    public int hashCode() {
        return super.hashCode() ^ Long.hashCode(change);
    }
}
