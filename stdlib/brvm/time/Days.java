package brvm.time;

/** Converts between dates and days since 1970, in the Gregorian and the Julian calendar. Months count from 1. */
public final class Days {
    public static final int SECONDS = 86_400;
    public static final long MILLIS = 86_400_000L;
    public static final long NANOS = 86_400_000_000_000L;

    // Years start in March here, which puts the leap day last. These are the days from 1 March of the year 0 to 1970.
    private static final int GREGORIAN_START = 719_468;
    private static final int JULIAN_START = 719_470;

    private Days() {}

    public static boolean isLeap(long year) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    }

    public static int inMonth(int month, boolean leap) {
        return month == 2 ? (leap ? 29 : 28) : 30 + (month + month / 8) % 2;
    }

    /** A month or a day outside its range runs over into the next larger unit. */
    public static long of(long year, long month, long day, boolean gregorian) {
        long months = year * 12 + month - 3;
        long years = Math.floorDiv(months, 12);
        long days = years * 365 + (years >> 2) + (153 * Math.floorMod(months, 12) + 2) / 5 + day - 1;
        return gregorian ? days - Math.floorDiv(years, 100) + Math.floorDiv(years, 400) - GREGORIAN_START
                         : days - JULIAN_START;
    }

    /** The year, the month and the day. */
    public static int[] split(long epochDay, boolean gregorian) {
        long days = epochDay + (gregorian ? GREGORIAN_START : JULIAN_START);
        if (gregorian) {
            long centuries = Math.floorDiv(4 * days + 3, 146_097);
            days += centuries - (centuries >> 2);
        }
        long years = Math.floorDiv(4 * days + 3, 1461);
        int inYear = (int) (days - years * 365 - (years >> 2));
        int month = (5 * inYear + 2) / 153;
        return new int[] {(int) years + (month + 2) / 12, (month + 2) % 12 + 1, inYear - (153 * month + 2) / 5 + 1};
    }

    /** Monday is 1. */
    public static int weekday(long epochDay) {
        return Math.floorMod(epochDay + 3, 7) + 1;
    }

    /** The first day of week 1 of a month or a year that starts on the given day. */
    public static long firstWeek(long start, int firstWeekday, int leastDays) {
        int before = Math.floorMod(weekday(start) - firstWeekday, 7);
        return start - before + (7 - before < leastDays ? 7 : 0);
    }
}
