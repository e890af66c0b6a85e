package java.time.format;

import brvm.text.DateTable;
import brvm.text.Locales;
import brvm.vm.Vm;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** One part of a formatter, which prints and parses. */
interface Piece {
    void print(TemporalAccessor value, Locale locale, StringBuilder out);

    /** Gives the position after the piece, or the complement of the position of a failure. */
    int parse(Parsed parsed, String text, int at);

    record Literal(String literal) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            out.append(literal);
        }

        public int parse(Parsed parsed, String text, int at) {
            return parsed.sees(literal, text, at) ? at + literal.length() : ~at;
        }
    }

    /** Changes how the rest is parsed, and prints nothing. */
    record Setting(java.util.function.Consumer<Parsed> change) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {}

        public int parse(Parsed parsed, String text, int at) {
            change.accept(parsed);
            return at;
        }
    }

    record Sequence(List<Piece> pieces, boolean optional) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            int start = out.length();
            try {
                for (Piece piece : pieces) {
                    piece.print(value, locale, out);
                }
            } catch (DateTimeException lacking) {
                if (!optional) {
                    throw lacking;
                }
                out.setLength(start);
            }
        }

        public int parse(Parsed parsed, String text, int start) {
            Parsed before = optional ? parsed.copy() : null;
            int at = start;
            for (int i = 0; i < pieces.size() && at >= 0; i++) {
                at = pieces.get(i) instanceof Value number ? number.parse(parsed, text, at, fixedDigitsFrom(i + 1))
                                                           : pieces.get(i).parse(parsed, text, at);
            }
            if (at >= 0 || !optional) {
                return at;
            }
            parsed.restore(before);
            return start;
        }

        /** In a pattern such as yyyyMMdd, the year must leave digits for the numbers that touch it. */
        private int fixedDigitsFrom(int index) {
            Piece next = index < pieces.size() ? pieces.get(index) : null;
            if (next instanceof Value number && number.least == number.most && number.sign == SignStyle.NOT_NEGATIVE) {
                return number.most + fixedDigitsFrom(index + 1);
            }
            return next instanceof Fraction fraction && fraction.least == fraction.most && !fraction.point
                    ? fraction.most + fixedDigitsFrom(index + 1)
                    : 0;
        }
    }

    /** A number. With a base, only its last digits are written, and they stand for a value from the base on. */
    record Value(TemporalField field, int least, int most, SignStyle sign, Integer base) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            long number = value.getLong(field);
            if (base != null) {
                number = Math.abs(number)
                        % (long) Math.pow(10, number >= base && number < base + Math.pow(10, least) ? least : most);
            }
            String digits = Locales.padded(Math.abs(number), least);
            String fault = digits.length() > most                  ? "exceeds the maximum print width of " + most
                    : number < 0 && sign == SignStyle.NOT_NEGATIVE ? "cannot be negative according to the SignStyle"
                                                                   : null;
            if (fault != null) {
                throw new DateTimeException(
                        "Field " + field + " cannot be printed as the value " + number + " " + fault);
            }
            if (number < 0 ? sign != SignStyle.NEVER
                           : sign == SignStyle.ALWAYS || sign == SignStyle.EXCEEDS_PAD && digits.length() > least) {
                out.append(number < 0 ? '-' : '+');
            }
            out.append(digits);
        }

        public int parse(Parsed parsed, String text, int at) {
            return parse(parsed, text, at, 0);
        }

        int parse(Parsed parsed, String text, int at, int reserved) {
            boolean plus = text.startsWith("+", at);
            boolean minus = text.startsWith("-", at);
            boolean signed =
                    sign == SignStyle.ALWAYS || sign == SignStyle.EXCEEDS_PAD || !parsed.strict && least != most;
            if (plus ? !signed
                            : minus ? !signed&& sign != SignStyle.NORMAL
                                    : sign == SignStyle.ALWAYS && parsed.strict) {
                return ~at;
            }
            int start = plus || minus ? at + 1 : at;
            int width = parsed.strict || reserved > 0 ? least : 1;
            int count = digitsAt(text, start, (parsed.strict || reserved > 0 ? most : 9) + reserved);
            if (count < width) {
                return ~start;
            }
            count = Math.min(Math.max(width, count - reserved), 18);
            long number = Long.parseLong(text.substring(start, start + count));
            if (parsed.strict && (minus ? number == 0 : sign == SignStyle.EXCEEDS_PAD && plus != count > least)) {
                return ~at;
            }
            if (base != null && count == least && !minus) {
                number = base + Math.floorMod(number - base, (long) Math.pow(10, least));
            }
            return parsed.put(field, minus ? -number : number, start, start + count);
        }
    }

    private static int digitsAt(String text, int at, int most) {
        int count = 0;
        while (count < most && at + count < text.length() && text.charAt(at + count) >= '0'
                && text.charAt(at + count) <= '9') {
            count++;
        }
        return count;
    }

    /** The digits of a fraction of a second. */
    record Fraction(int least, int most, boolean point) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            String digits = Locales.padded(value.getLong(ChronoField.NANO_OF_SECOND), 9);
            int count = 9;
            while (count > least && digits.charAt(count - 1) == '0') {
                count--;
            }
            out.append(point && count > 0 ? "." : "").append(digits, 0, Math.min(count, most));
        }

        public int parse(Parsed parsed, String text, int at) {
            int width = parsed.strict ? least : 0;
            if (at == text.length() || point && text.charAt(at) != '.') {
                return width > 0 ? ~at : at;
            }
            int start = point ? at + 1 : at;
            int count = digitsAt(text, start, parsed.strict ? most : 9);
            if (count < width) {
                return ~start;
            }
            return parsed.put(ChronoField.NANO_OF_SECOND,
                    Long.parseLong(text.substring(start, start + count) + "0".repeat(9 - count)), start, start + count);
        }
    }

    /** The name of a month, a weekday, a half of the day or an era. */
    record Name(TemporalField field, TextStyle style) implements Piece {
        private String[] names(Locale locale) {
            if (field == ChronoField.MONTH_OF_YEAR) {
                return Locales.months(style, locale);
            }
            if (field == ChronoField.DAY_OF_WEEK) {
                return Locales.days(style, locale);
            }
            if (field == ChronoField.AMPM_OF_DAY && style.asNormal() != TextStyle.NARROW) {
                return Locales.halves(locale);
            }
            if (field != ChronoField.ERA) {
                throw Vm.unsupported("the " + style + " names of " + field);
            }
            int first = style.asNormal().ordinal();
            return Arrays.copyOfRange(Locales.cells(DateTable.isoEras(Locales.key(locale)), locale), first, first + 2);
        }

        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            out.append(names(locale)[(int) (value.getLong(field) - field.range().getMinimum())]);
        }

        public int parse(Parsed parsed, String text, int at) {
            String[] names = names(parsed.locale);
            int index = Locales.longestName(names, text, at, parsed.ignoresCase);
            return index < 0 ? ~at
                             : parsed.put(field, index + field.range().getMinimum(), at, at + names[index].length());
        }
    }

    /** An offset in a layout such as +HH:MM:ss, where a part in small letters is left out if it is zero. */
    record Offset(String prefix, String layout, String zero) implements Piece {
        private String colon() {
            return layout.contains(":") ? ":" : "";
        }

        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            int offset = (int) value.getLong(ChronoField.OFFSET_SECONDS);
            int size = Math.abs(offset);
            boolean seconds = layout.contains("SS") || layout.contains("ss") && size % 60 != 0;
            boolean minutes = seconds || layout.contains("MM") || layout.contains("mm") && size / 60 % 60 != 0;
            if ((seconds ? size : minutes ? size / 60 : size / 3600) == 0) {
                out.append(zero);
                return;
            }
            out.append(prefix)
                    .append(offset < 0 ? '-' : '+')
                    .append(Locales.padded(size / 3600, layout.contains("HH") ? 2 : 1));
            if (minutes) {
                out.append(colon()).append(Locales.padded(size / 60 % 60, 2));
            }
            if (seconds) {
                out.append(colon()).append(Locales.padded(size % 60, 2));
            }
        }

        public int parse(Parsed parsed, String text, int start) {
            int end = parsed.sees(prefix + "+", text, start) || parsed.sees(prefix + "-", text, start)
                    ? parseDigits(parsed, text, start, start + prefix.length() + 1)
                    : -1;
            return end >= 0 ? end
                    : parsed.sees(zero, text, start)
                    ? parsed.put(ChronoField.OFFSET_SECONDS, 0, start, start + zero.length())
                    : ~start;
        }

        private int parseDigits(Parsed parsed, String text, int start, int at) {
            int sign = text.charAt(at - 1) == '-' ? -1 : 1;
            int count = digitsAt(text, at, 2);
            if (count < (layout.contains("HH") ? 2 : 1)) {
                return -1;
            }
            int total = 3600 * Integer.parseInt(text.substring(at, at += count));
            for (String part : List.of("MM", "SS")) {
                int from = at + colon().length();
                if (!layout.toUpperCase(Locale.ROOT).contains(part) || !text.startsWith(colon(), at)
                        || digitsAt(text, from, 2) < 2 || text.charAt(from) > '5') {
                    if (layout.contains(part) && parsed.strict) {
                        return -1;
                    }
                    break;
                }
                total += (part.equals("MM") ? 60 : 1) * Integer.parseInt(text.substring(from, at = from + 2));
            }
            return parsed.put(ChronoField.OFFSET_SECONDS, sign * total, start, at);
        }
    }

    /** A zone's id, or its name if there is a style. */
    record Zone(TextStyle style, boolean regionOnly, boolean orOffset) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            ZoneId zone = value.query(orOffset ? TemporalQueries.zone() : TemporalQueries.zoneId());
            if (zone == null || regionOnly && zone instanceof ZoneOffset) {
                throw new DateTimeException("Unable to extract ZoneId from temporal " + value);
            }
            String name = style == null || zone instanceof ZoneOffset
                    ? null
                    : Locales.zoneName(zone.getId(), zone.getRules().isDaylightSavings(Instant.from(value)),
                              style.asNormal() == TextStyle.FULL, locale);
            out.append(name == null ? zone.getId() : name);
        }

        public int parse(Parsed parsed, String text, int at) {
            int end = at;
            while (end < text.length()
                    && (Character.isLetterOrDigit(text.charAt(end)) || "/_+-:".indexOf(text.charAt(end)) >= 0)) {
                end++;
            }
            for (; end > at; end--) {
                try {
                    parsed.zone = ZoneId.of(text.substring(at, end));
                    return end;
                } catch (DateTimeException tooLong) {
                    // The longest id that stands here is the one meant.
                }
            }
            if (style != null && at < text.length()) {
                throw Vm.unsupported("parsing the name of a time zone with DateTimeFormatter");
            }
            return ~at;
        }
    }

    /** A moment in UTC. */
    record Moment() implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            out.append(Instant.ofEpochSecond(
                    value.getLong(ChronoField.INSTANT_SECONDS), value.getLong(ChronoField.NANO_OF_SECOND)));
        }

        public int parse(Parsed parsed, String text, int at) {
            Parsed parts = parsed.copy();
            int end = new DateTimeFormatterBuilder()
                              .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
                              .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
                              .appendOffsetId()
                              .toFormatter()
                              .piece.parse(parts, text, at);
            if (end < 0) {
                return end;
            }
            try {
                parts.resolve(ResolverStyle.STRICT, null);
            } catch (DateTimeException noSuchMoment) {
                return ~at;
            }
            parsed.put(ChronoField.INSTANT_SECONDS, parts.getLong(ChronoField.INSTANT_SECONDS), at, end);
            return parsed.put(ChronoField.NANO_OF_SECOND, parts.getLong(ChronoField.NANO_OF_SECOND), at, end);
        }
    }

    /** A piece that is only known once the locale is. */
    record Local(Function<Locale, Piece> choice) implements Piece {
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            choice.apply(locale).print(value, locale, out);
        }

        public int parse(Parsed parsed, String text, int at) {
            return choice.apply(parsed.locale).parse(parsed, text, at);
        }
    }
}
