package java.text;

import brvm.text.DateTable;
import brvm.text.Locales;
import java.io.Serializable;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;

/** The words with which a locale writes dates. Weekdays are indexed as in {@code Calendar}. */
public class DateFormatSymbols implements Serializable, Cloneable {
    static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";

    final Locale locale;
    // No array is changed in place, so copies may share them.
    String[] eras;
    String[] months;
    String[] shortMonths;
    String[] weekdays;
    String[] shortWeekdays;
    String[] amPmStrings;

    public DateFormatSymbols() {
        this(Locale.getDefault(Locale.Category.FORMAT));
    }

    public DateFormatSymbols(Locale locale) {
        this.locale = locale;
        eras = Locales.cells(DateTable.eras(Locales.key(locale)), locale);
        months = withThirteenth(Locales.months(TextStyle.FULL, locale));
        shortMonths = withThirteenth(Locales.months(TextStyle.SHORT, locale));
        weekdays = fromSunday(Locales.days(TextStyle.FULL, locale));
        shortWeekdays = fromSunday(Locales.days(TextStyle.SHORT, locale));
        amPmStrings = Locales.halves(locale);
    }

    private static String[] withThirteenth(String[] months) {
        String[] longer = Arrays.copyOf(months, 13);
        longer[12] = "";
        return longer;
    }

    private static String[] fromSunday(String[] days) {
        return new String[] {"", days[6], days[0], days[1], days[2], days[3], days[4], days[5]};
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static final DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static final DateFormatSymbols getInstance(Locale locale) {
        return new DateFormatSymbols(locale);
    }

    public String[] getEras() {
        return eras.clone();
    }

    public void setEras(String[] names) {
        eras = names.clone();
    }

    public String[] getMonths() {
        return months.clone();
    }

    public void setMonths(String[] names) {
        months = names.clone();
    }

    public String[] getShortMonths() {
        return shortMonths.clone();
    }

    public void setShortMonths(String[] names) {
        shortMonths = names.clone();
    }

    public String[] getWeekdays() {
        return weekdays.clone();
    }

    public void setWeekdays(String[] names) {
        weekdays = names.clone();
    }

    public String[] getShortWeekdays() {
        return shortWeekdays.clone();
    }

    public void setShortWeekdays(String[] names) {
        shortWeekdays = names.clone();
    }

    public String[] getAmPmStrings() {
        return amPmStrings.clone();
    }

    public void setAmPmStrings(String[] names) {
        amPmStrings = names.clone();
    }

    /** Where a name such as CST has several meanings, the first zone that has it wins. */
    static Set<String> zonesByRank() {
        Set<String> ids = new LinkedHashSet<>(List.of("UTC", "GMT", "America/Los_Angeles", "America/Denver",
                "America/Chicago", "America/New_York", "Pacific/Honolulu", "America/Anchorage", "America/Halifax",
                "Europe/Paris", "Europe/London", "Asia/Jerusalem", "Asia/Tokyo"));
        ids.addAll(List.of(TimeZone.getAvailableIDs()));
        return ids;
    }

    /** Each zone's id, then its long and short names in standard and in summer time. */
    public String[][] getZoneStrings() {
        return zonesByRank()
                .stream()
                .filter(id -> Locales.zoneNames(id, locale) != null)
                .map(id -> {
                    String[] names = Locales.zoneNames(id, locale);
                    return new String[] {id, names[1], names[0], names[3], names[2]};
                })
                .toArray(String[][] ::new);
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private String[][] all() {
        return new String[][] {eras, months, shortMonths, weekdays, shortWeekdays, amPmStrings};
    }

    public boolean equals(Object other) {
        return other instanceof DateFormatSymbols symbols && getClass() == other.getClass()
                && Arrays.deepEquals(all(), symbols.all());
    }

    public int hashCode() {
        return Arrays.deepHashCode(all());
    }
}
