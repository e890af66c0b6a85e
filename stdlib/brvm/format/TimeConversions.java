package brvm.format;

import java.text.DateFormatSymbols;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.IllegalFormatConversionException;
import java.util.Locale;
import java.util.TimeZone;

/** The {@code %t} conversions of a format string. */
final class TimeConversions {
    static final String FIELDS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";

    private final Object arg;
    private final Locale locale;
    private final Specifier specifier;
    /** Null for a value of {@code java.time}. */
    private Calendar calendar;

    TimeConversions(Object arg, Locale locale, Specifier specifier) {
        this.arg = arg;
        this.locale = locale == null ? Locale.US : locale;
        this.specifier = specifier;
        if (arg instanceof Calendar given) {
            calendar = (Calendar) given.clone();
        } else if (arg instanceof Long || arg instanceof Date) {
            calendar = Calendar.getInstance();
            calendar.setTimeInMillis(arg instanceof Date date ? date.getTime() : (Long) arg);
        } else if (!(arg instanceof TemporalAccessor)) {
            throw specifier.misfit(arg);
        }
    }

    private long temporal(String field, char conversion) {
        if (!((TemporalAccessor) arg).isSupported(ChronoField.valueOf(field))) {
            throw new IllegalFormatConversionException(conversion, arg.getClass());
        }
        return ((TemporalAccessor) arg).getLong(ChronoField.valueOf(field));
    }

    private int get(int calendarField, String temporalField, char conversion) {
        return calendar != null ? calendar.get(calendarField) : (int) temporal(temporalField, conversion);
    }

    private static String padded(long value, int width) {
        String text = Long.toString(value);
        return "0".repeat(Math.max(width - text.length(), 0)) + text;
    }

    private int month(char field) {
        return get(Calendar.MONTH, "MONTH_OF_YEAR", field) - (calendar == null ? 1 : 0);
    }

    private int weekday(char field) {
        return calendar != null ? calendar.get(Calendar.DAY_OF_WEEK) : (int) temporal("DAY_OF_WEEK", field) % 7 + 1;
    }

    private DateFormatSymbols names() {
        return DateFormatSymbols.getInstance(locale);
    }

    String format(char field) {
        return switch (field) {
            case 'H', 'k' -> padded(get(Calendar.HOUR_OF_DAY, "HOUR_OF_DAY", field), field == 'H' ? 2 : 1);
            case 'I', 'l' ->
                padded((get(Calendar.HOUR_OF_DAY, "HOUR_OF_DAY", field) + 11) % 12 + 1, field == 'I' ? 2 : 1);
            case 'M' -> padded(get(Calendar.MINUTE, "MINUTE_OF_HOUR", field), 2);
            case 'S' -> padded(get(Calendar.SECOND, "SECOND_OF_MINUTE", field), 2);
            case 'L' -> padded(get(Calendar.MILLISECOND, "MILLI_OF_SECOND", field), 3);
            case 'N' -> calendar != null ? format('L') + "000000" : padded(temporal("NANO_OF_SECOND", field), 9);
            case 'p' ->
                names().getAmPmStrings()[get(Calendar.HOUR_OF_DAY, "HOUR_OF_DAY", field) / 12].toLowerCase(locale);
            case 's' ->
                "" + (calendar != null ? calendar.getTimeInMillis() / 1000 : temporal("INSTANT_SECONDS", field));
            case 'Q' ->
                ""
                        + (calendar != null ? calendar.getTimeInMillis()
                                            : temporal("INSTANT_SECONDS", field) * 1000
                                                + temporal("MILLI_OF_SECOND", field));
            case 'z' -> offset();
            case 'Z' -> zone();
            case 'B' -> names().getMonths()[month(field)];
            case 'b', 'h' -> names().getShortMonths()[month(field)];
            case 'A' -> names().getWeekdays()[weekday(field)];
            case 'a' -> names().getShortWeekdays()[weekday(field)];
            case 'C' -> padded(get(Calendar.YEAR, "YEAR_OF_ERA", field) / 100, 2);
            case 'Y' -> padded(get(Calendar.YEAR, "YEAR_OF_ERA", field), 4);
            case 'y' -> padded(get(Calendar.YEAR, "YEAR_OF_ERA", field) % 100, 2);
            case 'j' -> padded(get(Calendar.DAY_OF_YEAR, "DAY_OF_YEAR", field), 3);
            case 'm' -> padded(month(field) + 1, 2);
            case 'd', 'e' -> padded(get(Calendar.DAY_OF_MONTH, "DAY_OF_MONTH", field), field == 'd' ? 2 : 1);
            case 'R' -> compose("H:M");
            case 'T' -> compose("H:M:S");
            case 'r' -> compose("I:M:S p").toUpperCase(locale);
            case 'D' -> compose("m/d/y");
            case 'F' -> compose("Y-m-d");
            default -> compose("a b d T Z Y");
        };
    }

    private String compose(String fields) {
        StringBuilder text = new StringBuilder();
        for (char c : fields.toCharArray()) {
            text.append(Character.isLetter(c) ? format(c) : String.valueOf(c));
        }
        return text.toString();
    }

    private String offset() {
        long minutes = calendar != null
                ? (calendar.get(Calendar.ZONE_OFFSET) + calendar.get(Calendar.DST_OFFSET)) / 60_000
                : temporal("OFFSET_SECONDS", 'z') / 60;
        return (minutes < 0 ? "-" : "+") + padded(Math.abs(minutes) / 60, 2) + padded(Math.abs(minutes) % 60, 2);
    }

    private String zone() {
        if (calendar != null) {
            return calendar.getTimeZone().getDisplayName(
                    calendar.get(Calendar.DST_OFFSET) != 0, TimeZone.SHORT, locale);
        }
        temporal("OFFSET_SECONDS", 'Z');
        ZoneId zone = ZoneId.from((TemporalAccessor) arg);
        if (zone instanceof ZoneOffset) {
            return zone.getId();
        }
        TimeZone named = TimeZone.getTimeZone(zone.getId());
        return named.getDisplayName(
                named.inDaylightTime(new Date(temporal("INSTANT_SECONDS", 'Z') * 1000)), TimeZone.SHORT, locale);
    }
}
