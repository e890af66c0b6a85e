package brvm.time;

import brvm.text.Locales;
import brvm.text.ZoneTable;

/** The runtime's database of time zones. */
public final class Zones {
    private Zones() {}

    public static native String[] names();
    private static native boolean exists(String name);
    /** The whole offset and the standard offset at a moment, in seconds. */
    public static native int[] offsets(String name, long epochSecond);

    /** Whether the name is a region. One that only the JDK knows is unsupported when its offset is asked for. */
    public static boolean isRegion(String name) {
        if (name.equals("UTC") || name.equals("GMT") || name.startsWith("SystemV/") && ZoneTable.names(name) != null) {
            return true;
        }
        return switch (name) {
            case "EST", "MST", "HST", "ROC", "GMT+0", "GMT-0", "Factory" -> false;
            default -> exists(name);
        };
    }

    /** A sign, hours, minutes and any seconds. */
    public static String offsetText(int seconds, String colon) {
        int size = Math.abs(seconds);
        return (seconds < 0 ? "-" : "+") + Locales.padded(size / 3600, 2) + colon + Locales.padded(size / 60 % 60, 2)
                + (size % 60 == 0 ? "" : colon + Locales.padded(size % 60, 2));
    }
}
