package java.text;

import brvm.text.Locales;
import brvm.time.Zones;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;

/** Formats and parses dates by a pattern such as {@code yyyy-MM-dd HH:mm}. */
public class SimpleDateFormat extends DateFormat {
    private String pattern;
    DatePart[] parts;
    DateFormatSymbols symbols;
    private boolean ownSymbols;
    /** Where the hundred years begin that two digits can mean; null for 80 years ago. */
    private Date centuryStart;

    public SimpleDateFormat() {
        this(pattern(SHORT, SHORT, Locale.getDefault(Locale.Category.FORMAT)));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, Locale.getDefault(Locale.Category.FORMAT));
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        this.pattern = pattern;
        parts = DatePart.split(pattern);
        symbols = new DateFormatSymbols(locale);
        calendar = Calendar.getInstance(locale);
        numberFormat = NumberFormat.getIntegerInstance(locale);
        numberFormat.setGroupingUsed(false);
    }

    public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
        this(pattern);
        setDateFormatSymbols(symbols);
    }

    public void set2DigitYearStart(Date start) {
        centuryStart = new Date(start.getTime());
    }

    public Date get2DigitYearStart() {
        if (centuryStart == null) {
            Calendar now = Calendar.getInstance(Locale.US);
            now.add(Calendar.YEAR, -80);
            centuryStart = now.getTime();
        }
        return new Date(centuryStart.getTime());
    }

    boolean monthStandsAlone() {
        int fields = 0;
        for (DatePart part : parts) {
            fields += part.literal() == null ? 1 : 0;
        }
        return fields == 1 && !ownSymbols;
    }

    public StringBuffer format(Date date, StringBuffer out, FieldPosition field) {
        field.clear();
        calendar.setTime(date);
        for (DatePart part : parts) {
            int start = out.length();
            if (part.literal() != null) {
                out.append(part.literal());
            } else {
                out.append(show(part));
                field.note(part.fieldNumber(), "", start, out.length());
            }
        }
        return out;
    }

    private String show(DatePart part) {
        int value = part.letter() == 'Y' ? calendar.getWeekYear() : calendar.get(part.field());
        if (part.field() == Calendar.ZONE_OFFSET) {
            return showZone(part, (value + calendar.get(Calendar.DST_OFFSET)) / 60_000);
        }
        if (!part.isNumeric()) {
            return part.names(symbols, part.count() > 3, monthStandsAlone())[value];
        }
        return Locales.padded(switch (part.letter()) {
            case 'y', 'Y' -> part.count() == 2 ? value % 100 : value;
            case 'M', 'L' -> value + 1;
            case 'k' -> value == 0 ? 24 : value;
            case 'h' -> value == 0 ? 12 : value;
            case 'u' -> (value + 5) % 7 + 1;
            default -> value;
        }, part.count());
    }

    private String showZone(DatePart part, int minutes) {
        if (part.letter() == 'z') {
            return getTimeZone().getDisplayName(calendar.get(Calendar.DST_OFFSET) != 0,
                    part.count() > 3 ? TimeZone.LONG : TimeZone.SHORT, symbols.locale);
        }
        if (part.letter() == 'Z') {
            return Zones.offsetText(60 * minutes, "");
        }
        String offset = Zones.offsetText(60 * minutes, part.count() == 3 ? ":" : "");
        return minutes == 0 ? "Z" : part.count() == 1 ? offset.substring(0, 3) : offset;
    }

    public Date parse(String text, ParsePosition position) {
        return new DateReader(this, Objects.requireNonNull(text), position.index).read(position);
    }

    public String toPattern() {
        return pattern;
    }

    public void applyPattern(String pattern) {
        parts = DatePart.split(pattern);
        this.pattern = pattern;
    }

    public String toLocalizedPattern() {
        return pattern;
    }

    public void applyLocalizedPattern(String pattern) {
        applyPattern(pattern);
    }

    public DateFormatSymbols getDateFormatSymbols() {
        return (DateFormatSymbols) symbols.clone();
    }

    public void setDateFormatSymbols(DateFormatSymbols symbols) {
        this.symbols = (DateFormatSymbols) symbols.clone();
        ownSymbols = true;
    }

    public int hashCode() {
        return pattern.hashCode();
    }

    public boolean equals(Object other) {
        return super.equals(other) && other instanceof SimpleDateFormat that && pattern.equals(that.pattern)
                && symbols.equals(that.symbols);
    }

    public String toString() {
        return "SimpleDateFormat [locale: \"" + symbols.locale.getDisplayName() + "\", pattern: \"" + pattern + "\"]\n";
    }
}
