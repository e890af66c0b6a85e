package brvm.text;

import brvm.vm.Vm;
import java.time.format.TextStyle;
import java.util.Locale;

/** Reads the tables of locale data. A locale that they lack is unsupported. */
public final class Locales {
    private Locales() {}

    /** A locale's key in the tables. One with a script or extensions has none. */
    public static String key(Locale locale) {
        return locale.getVariant().isEmpty() || locale.hasExtensions()
                ? locale.toString()
                : Locale.of(locale.getLanguage(), locale.getCountry()).toString();
    }

    public static String[] cells(String row) {
        int count = 1;
        for (int bar = row.indexOf('|'); bar >= 0; bar = row.indexOf('|', bar + 1)) {
            count++;
        }
        String[] cells = new String[count];
        int from = 0;
        for (int i = 0; i < count - 1; i++) {
            int bar = row.indexOf('|', from);
            cells[i] = row.substring(from, bar);
            from = bar + 1;
        }
        cells[count - 1] = row.substring(from);
        return cells;
    }

    public static String[] cells(String row, Locale locale) {
        if (row == null) {
            throw Vm.unsupported("the locale " + locale);
        }
        return cells(row);
    }

    /** Whether the English names of the tables are the locale's own. */
    public static boolean isAmerican(Locale locale) {
        return key(locale).equals("en_US") || key(locale).equals("en");
    }

    public static String[] months(TextStyle style, Locale locale) {
        String key = key(locale);
        return cells(switch (style) {
            case FULL -> DateTable.fullMonths(key);
            case FULL_STANDALONE -> DateTable.fullStandaloneMonths(key);
            case SHORT -> DateTable.shortMonths(key);
            case SHORT_STANDALONE -> DateTable.shortStandaloneMonths(key);
            case NARROW -> DateTable.narrowMonths(key);
            case NARROW_STANDALONE -> DateTable.narrowStandaloneMonths(key);
        }, locale);
    }

    /** From Monday. */
    public static String[] days(TextStyle style, Locale locale) {
        String key = key(locale);
        return cells(switch (style) {
            case FULL -> DateTable.fullDays(key);
            case FULL_STANDALONE -> DateTable.fullStandaloneDays(key);
            case SHORT -> DateTable.shortDays(key);
            case SHORT_STANDALONE -> DateTable.shortStandaloneDays(key);
            case NARROW -> DateTable.narrowDays(key);
            case NARROW_STANDALONE -> DateTable.narrowStandaloneDays(key);
        }, locale);
    }

    public static String[] halves(Locale locale) {
        return cells(DateTable.halves(key(locale)), locale);
    }

    /** Picks from a row of patterns. A style runs from 0 for full to 3 for short, and is -1 for a part left out. */
    public static String datePattern(String row, Locale locale, int date, int time) {
        String[] patterns = cells(row, locale);
        if (date < 0 || time < 0) {
            return patterns[time < 0 ? date : 4 + time];
        }
        return patterns[8 + 4 * date + time].replace("T", patterns[4 + time]).replace("D", patterns[date]);
    }

    /** The short and the long name of a zone's standard time and of its summer time, or null. */
    public static String[] zoneNames(String id, Locale locale) {
        if (id.equals("UTC") || id.equals("GMT")) {
            String[] names = cells(DateTable.universalNames(key(locale)), locale);
            int first = id.equals("UTC") ? 0 : 2;
            return new String[] {names[first], names[first + 1], names[first], names[first + 1]};
        }
        String alias = ZoneTable.alias(id);
        String row = ZoneTable.names(alias == null ? id : alias);
        if (row != null && !isAmerican(locale)) {
            throw Vm.unsupported("the names of time zones in the locale " + locale);
        }
        return row == null ? null : cells(row);
    }

    public static String zoneName(String id, boolean summer, boolean full, Locale locale) {
        if (!full && locale == Locale.US && id.equals("UTC")) {
            return id;
        }
        String[] names = zoneNames(id, locale);
        return names == null ? null : names[(summer ? 2 : 0) + (full ? 1 : 0)];
    }

    /** The index of the longest name that stands at a position, or -1. */
    public static int longestName(String[] names, String text, int at, boolean ignoreCase) {
        int best = -1;
        for (int i = 0; i < names.length; i++) {
            if (names[i].length() > (best < 0 ? 0 : names[best].length())
                    && text.regionMatches(ignoreCase, at, names[i], 0, names[i].length())) {
                best = i;
            }
        }
        return best;
    }

    /** With zeros before the digits, up to a width. */
    public static String padded(long value, int width) {
        String digits = Long.toString(value);
        if (value < 0) {
            return "-"
                    + "0".repeat(Math.max(0, width - digits.length() + 1)) + digits.substring(1);
        }
        return digits.length() >= width ? digits : "0".repeat(width - digits.length()) + digits;
    }
}
