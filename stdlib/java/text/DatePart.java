package java.text;

import static java.util.Calendar.*;

import brvm.text.Locales;
import java.io.Serializable;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** A run of one letter in the pattern of a {@link SimpleDateFormat}, or literal text if that is not null. */
record DatePart(char letter, int count, String literal) implements Serializable {
    /** In the order of {@link DateFormatSymbols#LETTERS}. */
    private static final int[] FIELDS = {ERA, YEAR, MONTH, DATE, HOUR_OF_DAY, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND,
            DAY_OF_WEEK, DAY_OF_YEAR, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, AM_PM, HOUR, HOUR, ZONE_OFFSET,
            ZONE_OFFSET, YEAR, DAY_OF_WEEK, ZONE_OFFSET, MONTH};

    static DatePart[] split(String pattern) {
        List<DatePart> parts = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0; at < pattern.length();) {
            char c = pattern.charAt(at++);
            if (c == '\'' && !pattern.startsWith("'", at)) {
                quoted = !quoted;
            } else if (quoted || c > 'z' || !Character.isLetter(c)) {
                at += c == '\'' ? 1 : 0;
                parts.add(new DatePart(c, 0, String.valueOf(c)));
            } else {
                if (DateFormatSymbols.LETTERS.indexOf(c) < 0) {
                    throw new IllegalArgumentException("Illegal pattern character '" + c + "'");
                }
                int count = 1;
                for (; at < pattern.length() && pattern.charAt(at) == c; at++) {
                    count++;
                }
                if (c == 'X' && count > 3) {
                    throw new IllegalArgumentException("invalid ISO 8601 format: length=" + count);
                }
                parts.add(new DatePart(c, count, null));
            }
        }
        if (quoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        return parts.toArray(new DatePart[0]);
    }

    int field() {
        return FIELDS[DateFormatSymbols.LETTERS.indexOf(letter)];
    }

    /** For a {@link FieldPosition}, where the later letters count as the earlier ones of their field. */
    int fieldNumber() {
        int later = "ZYuXL".indexOf(letter);
        return DateFormatSymbols.LETTERS.indexOf(later < 0 ? letter : "zyEzM".charAt(later));
    }

    boolean isNumeric() {
        return literal == null && (field() == MONTH ? count < 3 : "GEazZX".indexOf(letter) < 0);
    }

    /**
     * The names of the field's values. A month that is the pattern's only field stands alone, as one written L does.
     */
    String[] names(DateFormatSymbols symbols, boolean full, boolean alone) {
        if (letter == 'L' || letter == 'M' && alone) {
            return Locales.months(full ? TextStyle.FULL_STANDALONE : TextStyle.SHORT_STANDALONE, symbols.locale);
        }
        return switch (letter) {
            case 'G' -> symbols.eras;
            case 'M' -> full ? symbols.months : symbols.shortMonths;
            case 'E' -> full ? symbols.weekdays : symbols.shortWeekdays;
            default -> symbols.amPmStrings;
        };
    }
}
