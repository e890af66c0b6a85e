package java.util;

import brvm.text.Locales;
import brvm.text.ZoneTable;
import brvm.time.Zones;
import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An offset from UTC, and its summer time. The default is UTC on every machine. */
public abstract class TimeZone implements Serializable, Cloneable {
    public static final int SHORT = 0;
    public static final int LONG = 1;

    private static TimeZone chosen;
    private String id;

    public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis);
    public abstract void setRawOffset(int millis);
    public abstract int getRawOffset();
    public abstract boolean useDaylightTime();
    public abstract boolean inDaylightTime(Date date);

    public int getOffset(long millis) {
        return getRawOffset() + savingsAt(millis);
    }

    int savingsAt(long millis) {
        return inDaylightTime(new Date(millis)) ? getDSTSavings() : 0;
    }

    public int getDSTSavings() {
        return useDaylightTime() ? 3_600_000 : 0;
    }

    public boolean observesDaylightTime() {
        return useDaylightTime() || inDaylightTime(new Date());
    }

    public String getID() {
        return id;
    }

    public void setID(String id) {
        this.id = Objects.requireNonNull(id);
    }

    public final String getDisplayName() {
        return getDisplayName(false, LONG);
    }

    public final String getDisplayName(Locale locale) {
        return getDisplayName(false, LONG, locale);
    }

    public final String getDisplayName(boolean summer, int style) {
        return getDisplayName(summer, style, Locale.getDefault(Locale.Category.DISPLAY));
    }

    public String getDisplayName(boolean summer, int style, Locale locale) {
        if (style != SHORT && style != LONG) {
            throw new IllegalArgumentException("Illegal style: " + style);
        }
        String name = Locales.zoneName(getID(), summer, style == LONG, locale);
        return name != null ? name
                            : "GMT" + Zones.offsetText((getRawOffset() + (summer ? getDSTSavings() : 0)) / 1000, ":");
    }

    public static TimeZone getTimeZone(String id) {
        if (id.equals("UTC") || id.equals("GMT")) {
            return new KnownZone(id, null, 0);
        }
        String region = ZoneTable.alias(id) == null ? id : ZoneTable.alias(id);
        if (Zones.isRegion(region)) {
            return new KnownZone(id, region, 0);
        }
        Matcher custom = Pattern.compile("GMT([-+])(?:(\\d\\d?)(?::([0-5]\\d)(?::([0-5]\\d))?)?|(\\d\\d?)([0-5]\\d))")
                                 .matcher(id);
        if (custom.matches()) {
            int seconds = 0;
            int[] units = {3600, 60, 1, 3600, 60};
            for (int i = 0; i < units.length; i++) {
                seconds += custom.start(i + 2) < 0 ? 0 : units[i] * Integer.parseInt(custom.group(i + 2));
            }
            if (seconds < 24 * 3600) {
                return new KnownZone("GMT" + custom.group(1) + Zones.offsetText(seconds, ":").substring(1), null,
                        seconds * (id.charAt(3) == '-' ? -1000 : 1000));
            }
        }
        return getTimeZone("GMT");
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        String id = zone.getId();
        return getTimeZone(id.equals("Z")            ? "UTC"
                        : zone instanceof ZoneOffset ? "GMT" + id
                                                     : id.replaceFirst("^UTC?(?=[-+])", "GMT"));
    }

    public ZoneId toZoneId() {
        return ZoneId.of(getID(), ZoneId.SHORT_IDS);
    }

    public static String[] getAvailableIDs() {
        Set<String> ids = new TreeSet<>(ZoneId.getAvailableZoneIds());
        ids.addAll(ZoneId.SHORT_IDS.keySet());
        return ids.toArray(new String[0]);
    }

    public static String[] getAvailableIDs(int rawOffset) {
        return Arrays.stream(getAvailableIDs())
                .filter(id -> getTimeZone(id).getRawOffset() == rawOffset)
                .toArray(String[] ::new);
    }

    public static TimeZone getDefault() {
        return chosen == null ? getTimeZone("UTC") : (TimeZone) chosen.clone();
    }

    public static void setDefault(TimeZone zone) {
        chosen = zone == null ? null : (TimeZone) zone.clone();
    }

    public boolean hasSameRules(TimeZone other) {
        return other != null && getRawOffset() == other.getRawOffset() && useDaylightTime() == other.useDaylightTime();
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
