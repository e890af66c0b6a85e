package java.util;

import brvm.time.Days;
import brvm.time.Zones;

/** A zone of the database, or a fixed offset. */
final class KnownZone extends TimeZone {
    /** The start of 1900, before which this API knows only today's standard offset. */
    private static final long HISTORY = -2_208_988_800_000L;
    /** A January late enough for every zone's last rule. */
    private static final long LATEST = 2_083_968_000L;
    private static final long HALF_YEAR = 182L * Days.SECONDS;

    /** Null for a fixed offset. */
    private final String region;
    /** Added to the region's offsets. */
    private int shift;

    KnownZone(String id, String region, int shift) {
        setID(id);
        this.region = region;
        this.shift = shift;
    }

    public int getOffset(long millis) {
        return region == null || millis < HISTORY
                ? getRawOffset()
                : shift + 1000 * Zones.offsets(region, Math.floorDiv(millis, 1000))[0];
    }

    int savingsAt(long millis) {
        if (region == null || millis < HISTORY) {
            return 0;
        }
        int[] offsets = Zones.offsets(region, Math.floorDiv(millis, 1000));
        return 1000 * (offsets[0] - offsets[1]);
    }

    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
        return getOffset(standardMillis(era, year, month, day, dayOfWeek, millis) - getRawOffset());
    }

    static long standardMillis(int era, int year, int month, int day, int dayOfWeek, int millis) {
        if (era >>> 1 != 0 || month < 0 || month > 11 || day < 1 || day > 31 || dayOfWeek < 1 || dayOfWeek > 7
                || millis < 0 || millis >= Days.MILLIS) {
            throw new IllegalArgumentException();
        }
        return Days.of(era == GregorianCalendar.BC ? 1 - year : year, month + 1, day, true) * Days.MILLIS + millis;
    }

    public int getRawOffset() {
        return region == null ? shift : shift + 1000 * Zones.offsets(region, LATEST)[1];
    }

    public void setRawOffset(int millis) {
        shift += millis - getRawOffset();
    }

    public int getDSTSavings() {
        return Math.max(savingsAt(1000 * LATEST), savingsAt(1000 * (LATEST + HALF_YEAR)));
    }

    public boolean useDaylightTime() {
        return getDSTSavings() != 0;
    }

    public boolean inDaylightTime(Date date) {
        return savingsAt(date.getTime()) != 0;
    }

    public boolean hasSameRules(TimeZone other) {
        if (!super.hasSameRules(other) || other instanceof KnownZone zone && Objects.equals(region, zone.region)) {
            return super.hasSameRules(other);
        }
        for (long millis = HISTORY; millis < 1000 * LATEST; millis += 30 * Days.MILLIS) {
            if (getOffset(millis) != other.getOffset(millis)) {
                return false;
            }
        }
        return true;
    }

    public boolean equals(Object other) {
        return other instanceof KnownZone zone && getID().equals(zone.getID()) && shift == zone.shift
                && Objects.equals(region, zone.region);
    }

    public int hashCode() {
        return getRawOffset() ^ getID().hashCode();
    }

    public String toString() {
        return "sun.util.calendar.ZoneInfo[id=\"" + getID() + "\",offset=" + getRawOffset()
                + ",dstSavings=" + getDSTSavings() + ",useDaylight=" + useDaylightTime() + "]";
    }
}
