package java.time.format;

import java.io.IOException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Formats and parses dates and times. */
public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = iso(parts -> parts.appendPattern("uuuu-MM-dd"));
    public static final DateTimeFormatter ISO_LOCAL_TIME =
            iso(parts -> parts.appendPattern("HH:mm[:ss[").appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true));
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME =
            iso(parts -> parts.append(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_OFFSET_DATE = iso(parts -> parts.append(ISO_LOCAL_DATE).appendOffsetId());
    public static final DateTimeFormatter ISO_DATE =
            iso(parts -> parts.append(ISO_LOCAL_DATE).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_OFFSET_TIME = iso(parts -> parts.append(ISO_LOCAL_TIME).appendOffsetId());
    public static final DateTimeFormatter ISO_TIME =
            iso(parts -> parts.append(ISO_LOCAL_TIME).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME =
            iso(parts -> parts.append(ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict());
    public static final DateTimeFormatter ISO_ZONED_DATE_TIME =
            iso(parts -> withRegion(parts.append(ISO_OFFSET_DATE_TIME)));
    public static final DateTimeFormatter ISO_DATE_TIME =
            iso(parts -> withRegion(parts.append(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId()));
    public static final DateTimeFormatter ISO_ORDINAL_DATE = iso(parts -> parts.appendPattern("uuuu-DDD[XXXXX"));
    public static final DateTimeFormatter ISO_INSTANT = iso(DateTimeFormatterBuilder::appendInstant);
    public static final DateTimeFormatter BASIC_ISO_DATE =
            iso(parts -> parts.appendValue(ChronoField.YEAR, 4).appendPattern("MMdd[XXXX"));
    public static final DateTimeFormatter RFC_1123_DATE_TIME = iso(parts
            -> parts.appendPattern("[EEE, ]d MMM ")
                    .appendValue(ChronoField.YEAR, 4)
                    .appendPattern(" HH:mm[:ss] ")
                    .appendOffset("+HHMM", "GMT"))
                                                                       .withLocale(Locale.US)
                                                                       .withResolverStyle(ResolverStyle.SMART);

    final Piece piece;
    private final Locale locale;
    private final ResolverStyle style;
    private final ZoneId zone;

    DateTimeFormatter(Piece piece, Locale locale, ResolverStyle style, ZoneId zone) {
        this.piece = piece;
        this.locale = Objects.requireNonNull(locale, "locale");
        this.style = Objects.requireNonNull(style, "resolverStyle");
        this.zone = zone;
    }

    /** Built when it is first used, since a program needs one or two of these. */
    private static DateTimeFormatter iso(UnaryOperator<DateTimeFormatterBuilder> recipe) {
        Piece[] built = new Piece[1];
        Piece lazy = new Piece.Local(locale
                -> built[0] != null ? built[0]
                                    : (built[0] = recipe.apply(new DateTimeFormatterBuilder().parseCaseInsensitive())
                                                      .toFormatter()
                                                      .piece));
        return new DateTimeFormatter(lazy, Locale.getDefault(Locale.Category.FORMAT), ResolverStyle.STRICT, null);
    }

    private static DateTimeFormatterBuilder withRegion(DateTimeFormatterBuilder parts) {
        return parts.optionalStart().appendLiteral('[').appendZoneRegionId().appendLiteral(']');
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter();
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return ofPattern(pattern).withLocale(locale);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return new DateTimeFormatterBuilder().appendLocalized(style, null).toFormatter();
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
        return new DateTimeFormatterBuilder().appendLocalized(null, style).toFormatter();
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return ofLocalizedDateTime(style, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle date, FormatStyle time) {
        return new DateTimeFormatterBuilder().appendLocalized(date, time).toFormatter();
    }

    public Locale getLocale() {
        return locale;
    }

    public DateTimeFormatter withLocale(Locale locale) {
        return new DateTimeFormatter(piece, locale, style, zone);
    }

    public DateTimeFormatter localizedBy(Locale locale) {
        return withLocale(locale);
    }

    public ZoneId getZone() {
        return zone;
    }

    public DateTimeFormatter withZone(ZoneId zone) {
        return new DateTimeFormatter(piece, locale, style, zone);
    }

    public ResolverStyle getResolverStyle() {
        return style;
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle style) {
        return new DateTimeFormatter(piece, locale, style, zone);
    }

    public String format(TemporalAccessor value) {
        Objects.requireNonNull(value, "temporal");
        StringBuilder out = new StringBuilder();
        piece.print(zone == null                                         ? value
                        : value.isSupported(ChronoField.INSTANT_SECONDS) ? Instant.from(value).atZone(zone)
                                                                         : new InZone(value, zone),
                locale, out);
        return out.toString();
    }

    /** A local date or time that names a zone when it is asked. */
    private record InZone(TemporalAccessor local, ZoneId zone) implements TemporalAccessor {
        public boolean isSupported(TemporalField field) {
            return local.isSupported(field);
        }

        public long getLong(TemporalField field) {
            return local.getLong(field);
        }

        @SuppressWarnings("unchecked")
        public <R> R query(TemporalQuery<R> query) {
            return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(this);
        }
    }

    public void formatTo(TemporalAccessor value, Appendable out) {
        try {
            out.append(format(value));
        } catch (IOException failure) {
            throw new DateTimeException(failure.getMessage(), failure);
        }
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, new ParsePosition(0), true, parsed -> parsed);
    }

    public TemporalAccessor parse(CharSequence text, ParsePosition position) {
        return parse(text, position, false, parsed -> parsed);
    }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        return parse(text, new ParsePosition(0), true, query);
    }

    public TemporalAccessor parseBest(CharSequence text, TemporalQuery<?>... queries) {
        if (queries.length < 2) {
            throw new IllegalArgumentException("At least two queries must be specified");
        }
        return parse(text, parsed -> {
            for (TemporalQuery<?> query : queries) {
                try {
                    return (TemporalAccessor) parsed.query(query);
                } catch (DateTimeException unfit) {
                    // A later query may ask for less.
                }
            }
            throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
        });
    }

    private <T> T parse(CharSequence input, ParsePosition position, boolean whole, TemporalQuery<T> query) {
        String text = Objects.requireNonNull(input, "text").toString();
        Parsed parsed = new Parsed(locale);
        int end = piece.parse(parsed, text, position.getIndex());
        if (end < 0) {
            position.setErrorIndex(~end);
            throw new DateTimeParseException(refusal(text) + " at index " + ~end, text, ~end);
        }
        if (whole && end < text.length()) {
            throw new DateTimeParseException(refusal(text) + ", unparsed text found at index " + end, text, end);
        }
        position.setIndex(end);
        try {
            return parsed.resolve(style, zone).query(query);
        } catch (RuntimeException unfit) {
            throw new DateTimeParseException(refusal(text) + ": " + unfit.getMessage(), text, 0, unfit);
        }
    }

    private static String refusal(String text) {
        return "Text '" + (text.length() > 64 ? text.substring(0, 64) + "..." : text) + "' could not be parsed";
    }

    public String toString() {
        throw brvm.vm.Vm.unsupported("java.time.format.DateTimeFormatter.toString");
    }
}
