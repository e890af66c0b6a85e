package java.time.format;

import static java.time.temporal.ChronoField.*;

import brvm.text.DateTable;
import brvm.text.Locales;
import brvm.vm.Vm;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Puts a {@link DateTimeFormatter} together from pieces or from a pattern. */
public final class DateTimeFormatterBuilder {
    /** The whole, and each optional section that is open. */
    private final List<List<Piece>> open = new ArrayList<>(List.of(new ArrayList<>()));

    private DateTimeFormatterBuilder add(Piece piece) {
        open.getLast().add(piece);
        return this;
    }

    public DateTimeFormatterBuilder parseCaseSensitive() {
        return add(new Piece.Setting(parsed -> parsed.ignoresCase = false));
    }

    public DateTimeFormatterBuilder parseCaseInsensitive() {
        return add(new Piece.Setting(parsed -> parsed.ignoresCase = true));
    }

    public DateTimeFormatterBuilder parseStrict() {
        return add(new Piece.Setting(parsed -> parsed.strict = true));
    }

    public DateTimeFormatterBuilder parseLenient() {
        return add(new Piece.Setting(parsed -> parsed.strict = false));
    }

    public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
        return add(new Piece.Setting(parsed -> parsed.fields.putIfAbsent(field, value)));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field) {
        return appendValue(field, 1, 19, SignStyle.NORMAL);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
        return appendValue(field, width, width, SignStyle.NOT_NEGATIVE);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int least, int most, SignStyle sign) {
        if (least < 1 || most > 19 || most < least) {
            throw new IllegalArgumentException(
                    "The width must be from 1 to 19 inclusive but was " + (least < 1 ? least : most));
        }
        return add(new Piece.Value(Objects.requireNonNull(field, "field"), least, most, sign, null));
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int least, int most, int base) {
        return add(new Piece.Value(field, least, most, SignStyle.NOT_NEGATIVE, base));
    }

    public DateTimeFormatterBuilder appendFraction(TemporalField field, int least, int most, boolean point) {
        if (field != NANO_OF_SECOND && field != MICRO_OF_SECOND && field != MILLI_OF_SECOND) {
            throw Vm.unsupported("formatting " + field + " as a fraction");
        }
        if (least < 0 || most > 9 || most < Math.max(1, least)) {
            throw new IllegalArgumentException("Minimum width must be from 0 to 9 inclusive but was " + least);
        }
        return add(new Piece.Fraction(
                least, Math.min(most, Math.max(least, Long.toString(field.range().getMaximum()).length())), point));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field) {
        return appendText(field, TextStyle.FULL);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
        return add(new Piece.Name(field, style));
    }

    public DateTimeFormatterBuilder appendInstant() {
        return add(new Piece.Moment());
    }

    public DateTimeFormatterBuilder appendOffsetId() {
        return appendOffset("+HH:MM:ss", "Z");
    }

    public DateTimeFormatterBuilder appendOffset(String layout, String zero) {
        if (!layout.matches("\\+HH?(?:(:?)(?:mm(?:\\1ss)?|MM(?:\\1(?:ss|SS))?))?")) {
            throw new IllegalArgumentException("Invalid zone offset pattern: " + layout);
        }
        return add(new Piece.Offset("", layout, zero));
    }

    public DateTimeFormatterBuilder appendLocalizedOffset(TextStyle style) {
        return add(new Piece.Local(locale -> {
            if (!locale.getLanguage().equals("en")) {
                throw Vm.unsupported("offsets from GMT in the locale " + locale);
            }
            return new Piece.Offset("GMT", style == TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", "GMT");
        }));
    }

    public DateTimeFormatterBuilder appendZoneId() {
        return add(new Piece.Zone(null, false, false));
    }

    public DateTimeFormatterBuilder appendZoneRegionId() {
        return add(new Piece.Zone(null, true, false));
    }

    public DateTimeFormatterBuilder appendZoneOrOffsetId() {
        return add(new Piece.Zone(null, false, true));
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style) {
        return add(new Piece.Zone(style, false, false));
    }

    public DateTimeFormatterBuilder appendLocalized(FormatStyle date, FormatStyle time) {
        if (date == null && time == null) {
            throw new IllegalArgumentException("Either the date or time style must be non-null");
        }
        return add(new Piece.Local(locale
                -> DateTimeFormatter
                        .ofPattern(Locales.datePattern(DateTable.isoPatterns(Locales.key(locale)), locale,
                                date == null ? -1 : date.ordinal(), time == null ? -1 : time.ordinal()))
                        .piece));
    }

    public DateTimeFormatterBuilder appendLiteral(char literal) {
        return appendLiteral(String.valueOf(literal));
    }

    public DateTimeFormatterBuilder appendLiteral(String literal) {
        return add(new Piece.Literal(Objects.requireNonNull(literal, "literal")));
    }

    public DateTimeFormatterBuilder append(DateTimeFormatter formatter) {
        return add(formatter.piece);
    }

    public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
        return optionalStart().append(formatter).optionalEnd();
    }

    public DateTimeFormatterBuilder optionalStart() {
        open.add(new ArrayList<>());
        return this;
    }

    public DateTimeFormatterBuilder optionalEnd() {
        if (open.size() == 1) {
            throw new IllegalStateException(
                    "Cannot call optionalEnd() as there was no previous call to optionalStart()");
        }
        return add(new Piece.Sequence(open.removeLast(), true));
    }

    public DateTimeFormatterBuilder appendPattern(String pattern) {
        Objects.requireNonNull(pattern, "pattern");
        for (int at = 0; at < pattern.length();) {
            int start = at;
            char c = pattern.charAt(at++);
            if (c <= 'z' && Character.isLetter(c)) {
                while (at < pattern.length() && pattern.charAt(at) == c) {
                    at++;
                }
                appendLetters(c, at - start);
            } else if (c == '\'') {
                while (!pattern.startsWith("'", at) || pattern.startsWith("''", at)) {
                    if (at >= pattern.length()) {
                        throw new IllegalArgumentException(
                                "Pattern ends with an incomplete string literal: " + pattern);
                    }
                    at += pattern.charAt(at) == '\'' ? 2 : 1;
                }
                appendLiteral(++at == start + 2 ? "'" : pattern.substring(start + 1, at - 1).replace("''", "'"));
            } else if (c == '[') {
                optionalStart();
            } else if (c == ']' && open.size() == 1) {
                throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
            } else if (c == ']') {
                optionalEnd();
            } else if (c == '{' || c == '}' || c == '#') {
                throw new IllegalArgumentException("Pattern includes reserved character: '" + c + "'");
            } else {
                appendLiteral(c);
            }
        }
        return this;
    }

    private DateTimeFormatterBuilder appendLetters(char letter, int count) {
        int most = "aF".indexOf(letter) >= 0       ? 1
                : "dhHkKms".indexOf(letter) >= 0   ? 2
                : letter == 'D'                      ? 3
                : letter == 'z'                      ? 4
                : "GMLEQqZXx".indexOf(letter) >= 0 ? 5
                                                     : 19;
        if (count > most) {
            throw new IllegalArgumentException("Too many pattern letters: " + letter);
        }
        if (letter == 'V' && count != 2) {
            throw new IllegalArgumentException("Pattern letter count must be 2: V");
        }
        if (letter == 'O' && count != 1 && count != 4) {
            throw new IllegalArgumentException("Pattern letter count must be 1 or 4: O");
        }
        TextStyle style = count < 4 ? TextStyle.SHORT : count == 4 ? TextStyle.FULL : TextStyle.NARROW;
        return switch (letter) {
            case 'G' -> appendText(ERA, style);
            case 'u' -> appendYear(YEAR, count);
            case 'y' -> appendYear(YEAR_OF_ERA, count);
            case 'Y' ->
                add(new Piece.Local(locale
                        -> new DateTimeFormatterBuilder()
                                .appendYear(WeekFields.of(locale).weekBasedYear(), count)
                                .toFormatter()
                                .piece));
            case 'w', 'W', 'e', 'c' ->
                count > 2 && (letter == 'e' || letter == 'c')
                        ? appendText(DAY_OF_WEEK, letter == 'c' ? style.asStandalone() : style)
                        : appendWeekField(letter, count);
            case 'M', 'L' ->
                count < 3 ? appendNumber(MONTH_OF_YEAR, count)
                          : appendText(MONTH_OF_YEAR, letter == 'L' ? style.asStandalone() : style);
            case 'Q', 'q' ->
                count < 3 ? appendNumber(IsoFields.QUARTER_OF_YEAR, count)
                          : appendText(IsoFields.QUARTER_OF_YEAR, style);
            case 'd' -> appendNumber(DAY_OF_MONTH, count);
            case 'D' ->
                count == 1 ? appendValue(DAY_OF_YEAR) : appendValue(DAY_OF_YEAR, count, 3, SignStyle.NOT_NEGATIVE);
            case 'F' -> appendValue(ALIGNED_WEEK_OF_MONTH);
            case 'E' -> appendText(DAY_OF_WEEK, style);
            case 'a' -> appendText(AMPM_OF_DAY, style);
            case 'H' -> appendNumber(HOUR_OF_DAY, count);
            case 'k' -> appendNumber(CLOCK_HOUR_OF_DAY, count);
            case 'K' -> appendNumber(HOUR_OF_AMPM, count);
            case 'h' -> appendNumber(CLOCK_HOUR_OF_AMPM, count);
            case 'm' -> appendNumber(MINUTE_OF_HOUR, count);
            case 's' -> appendNumber(SECOND_OF_MINUTE, count);
            case 'S' -> appendFraction(NANO_OF_SECOND, count, count, false);
            case 'A', 'n', 'N' ->
                appendValue(letter == 'A'       ? MILLI_OF_DAY
                                : letter == 'n' ? NANO_OF_SECOND
                                                : NANO_OF_DAY,
                        count, 19, SignStyle.NOT_NEGATIVE);
            case 'V' -> appendZoneId();
            case 'z' -> appendZoneText(style);
            case 'O' -> appendLocalizedOffset(style);
            case 'Z' ->
                count < 4            ? appendOffset("+HHMM", "+0000")
                        : count == 4 ? appendLocalizedOffset(style)
                                     : appendOffsetId();
            case 'X', 'x' ->
                appendOffset(List.of("+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss").get(count - 1),
                        letter == 'X'            ? "Z"
                                : count == 1     ? "+00"
                                : count % 2 == 0 ? "+0000"
                                                 : "+00:00");
            case 'B', 'g', 'p', 'v' -> throw Vm.unsupported("the letter " + letter + " in a DateTimeFormatter pattern");
            default -> throw new IllegalArgumentException("Unknown pattern letter: " + letter);
        };
    }

    private DateTimeFormatterBuilder appendNumber(TemporalField field, int count) {
        return count == 1 ? appendValue(field) : appendValue(field, count);
    }

    private DateTimeFormatterBuilder appendYear(TemporalField field, int count) {
        return count == 2 ? appendValueReduced(field, 2, 2, 2000)
                          : appendValue(field, count, 19, count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD);
    }

    private DateTimeFormatterBuilder appendWeekField(char letter, int count) {
        return add(new Piece.Local(locale -> {
            WeekFields week = WeekFields.of(locale);
            return new Piece.Value(letter == 'w' ? week.weekOfWeekBasedYear()
                            : letter == 'W'      ? week.weekOfMonth()
                                                 : week.dayOfWeek(),
                    count, 2, SignStyle.NOT_NEGATIVE, null);
        }));
    }

    public DateTimeFormatter toFormatter() {
        return toFormatter(Locale.getDefault(Locale.Category.FORMAT));
    }

    public DateTimeFormatter toFormatter(Locale locale) {
        while (open.size() > 1) {
            optionalEnd();
        }
        return new DateTimeFormatter(
                new Piece.Sequence(List.copyOf(open.get(0)), false), locale, ResolverStyle.SMART, null);
    }
}
