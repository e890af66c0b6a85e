package java.text;

import brvm.text.Locales;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;

/** One parse by a {@link SimpleDateFormat}. */
final class DateReader {
    private final SimpleDateFormat format;
    private final String text;
    private int at;
    /** Fields and their values, in the order read. */
    private final List<int[]> settings = new ArrayList<>();
    private boolean centuryInDoubt;
    private boolean byWeekYear;

    DateReader(SimpleDateFormat format, String text, int at) {
        this.format = format;
        this.text = text;
        this.at = at;
    }

    Date read(ParsePosition position) {
        DatePart[] parts = format.parts;
        for (int i = 0; i < parts.length; i++) {
            if (!(parts[i].literal() != null ? readLiteral(parts[i].letter())
                                             : readField(parts[i], i + 1 < parts.length && parts[i + 1].isNumeric()))) {
                position.errorIndex = at;
                return null;
            }
        }
        try {
            Date date = resolve(0);
            if (centuryInDoubt && date.before(format.get2DigitYearStart())) {
                date = resolve(100);
            }
            position.index = at;
            return date;
        } catch (IllegalArgumentException noSuchDate) {
            position.errorIndex = at;
            return null;
        }
    }

    private Date resolve(int extraYears) {
        Calendar calendar = format.calendar;
        calendar.clear();
        int[] weekDate = {0, 1, calendar.getFirstDayOfWeek()};
        for (int[] setting : settings) {
            int value = setting[1] + (setting[0] == Calendar.YEAR ? extraYears : 0);
            int slot = List.of(Calendar.YEAR, Calendar.WEEK_OF_YEAR, Calendar.DAY_OF_WEEK).indexOf(setting[0]);
            if (byWeekYear && slot >= 0) {
                weekDate[slot] = value;
            } else {
                calendar.set(setting[0], value);
            }
        }
        if (byWeekYear) {
            calendar.setWeekDate(weekDate[0], weekDate[1], weekDate[2]);
        }
        return calendar.getTime();
    }

    private boolean set(int field, int value) {
        return settings.add(new int[] {field, value});
    }

    private boolean eat(char wanted) {
        boolean found = at < text.length() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean readLiteral(char wanted) {
        return eat(wanted)
                || format.isLenient() && at < text.length() && Character.getType(wanted) == Character.SPACE_SEPARATOR
                && Character.getType(text.charAt(at)) == Character.SPACE_SEPARATOR && eat(text.charAt(at));
    }

    private boolean readField(DatePart part, boolean abutting) {
        int start = at;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        if (at == text.length()) {
            at = start;
            return false;
        }
        if (part.field() == Calendar.ZONE_OFFSET) {
            return part.letter() == 'X' ? readIsoOffset(part.count()) : readZone();
        }
        if (!part.isNumeric()) {
            return readName(part, true, start) || readName(part, false, start);
        }
        if (abutting && start + part.count() > text.length()) {
            return false;
        }
        ParsePosition position = new ParsePosition(at);
        Number number = format.numberFormat.parse(abutting ? text.substring(0, start + part.count()) : text, position);
        if (number == null) {
            return false;
        }
        int value = number.intValue();
        boolean twoDigits = position.index == at + 2 && Character.isDigit(text.charAt(at));
        at = position.index;
        int most = part.letter() == 'k' ? 24 : 12;
        switch (part.letter()) {
            case 'y', 'Y' -> {
                byWeekYear = part.letter() == 'Y';
                if (part.count() <= 2 && twoDigits) {
                    int first = format.get2DigitYearStart().getYear() + 1900;
                    value = first + Math.floorMod(value - first, 100);
                    centuryInDoubt = value == first;
                }
            }
            case 'M', 'L' -> value--;
            case 'k', 'h' -> {
                if (!format.isLenient() && (value < 1 || value > most)) {
                    return false;
                }
                value = value == most ? 0 : value;
            }
            case 'u' -> value = value >= 1 && value <= 7 ? value % 7 + 1 : value;
            default -> {
            }
        }
        return set(part.field(), value);
    }

    private boolean readName(DatePart part, boolean full, int start) {
        String[] names = part.names(format.symbols, full, format.monthStandsAlone());
        int value = Locales.longestName(names, text, start, true);
        if (value < 0) {
            return false;
        }
        at = start + names[value].length();
        return set(part.field(), value);
    }

    private boolean setOffset(int standard, int savings) {
        return set(Calendar.ZONE_OFFSET, standard) && set(Calendar.DST_OFFSET, savings);
    }

    private int digits(int least, int most) {
        int start = at;
        while (at < start + most && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at - start < least ? -1 : Integer.parseInt(text.substring(start, at));
    }

    private boolean readOffset(int leastHourDigits, boolean colon, boolean withMinutes) {
        int sign = eat('-') ? -1 : eat('+') ? 1 : 0;
        int hours = sign == 0 ? -1 : digits(leastHourDigits, 2);
        if (hours < 0 || hours > 23 || colon && !eat(':')) {
            at -= hours > 23 ? 1 : 0;
            return false;
        }
        int minutes = withMinutes ? digits(2, 2) : 0;
        return minutes >= 0 && minutes < 60 && setOffset(sign * (hours * 60 + minutes) * 60_000, 0);
    }

    private boolean readIsoOffset(int count) {
        return eat('Z') ? setOffset(0, 0) : readOffset(2, count == 3, count > 1);
    }

    private boolean isAtSign() {
        return text.startsWith("+", at) || text.startsWith("-", at);
    }

    private boolean readZone() {
        if (isAtSign()) {
            return readOffset(2, false, true);
        }
        if (text.regionMatches(true, at, "GMT", 0, 3)) {
            at += 3;
            return isAtSign() ? readOffset(1, true, true) : setOffset(0, 0);
        }
        if (readZoneName(format.getTimeZone().getID()) || readZoneName(TimeZone.getDefault().getID())) {
            return true;
        }
        for (String id : DateFormatSymbols.zonesByRank()) {
            if (readZoneName(id)) {
                return true;
            }
        }
        return false;
    }

    private boolean readZoneName(String id) {
        String[] names = Locales.zoneNames(id, format.symbols.locale);
        int found = names == null ? -1 : Locales.longestName(names, text, at, true);
        if (found < 0) {
            return false;
        }
        at += names[found].length();
        TimeZone zone = TimeZone.getTimeZone(id);
        format.setTimeZone(zone);
        settings.removeIf(setting -> setting[0] >= Calendar.ZONE_OFFSET);
        int savings = found < 2 ? 0 : zone.getDSTSavings();
        // Where the name does not tell summer from winter, the date does.
        return names[0].equals(names[2]) || found >= 2 && savings == 0 || set(Calendar.DST_OFFSET, savings);
    }
}
