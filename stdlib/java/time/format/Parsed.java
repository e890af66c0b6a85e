package java.time.format;

import static java.time.temporal.ChronoField.*;

import brvm.time.Days;
import brvm.time.Times;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The fields that have been parsed, and then the date and the time that they make. */
final class Parsed implements TemporalAccessor {
    final Locale locale;
    boolean strict = true;
    boolean ignoresCase;
    ZoneId zone;
    Map<TemporalField, Long> fields = new LinkedHashMap<>();
    private LocalDate date;
    private LocalTime time;

    Parsed(Locale locale) {
        this.locale = locale;
    }

    Parsed copy() {
        Parsed copy = new Parsed(locale);
        copy.restore(this);
        return copy;
    }

    void restore(Parsed other) {
        strict = other.strict;
        ignoresCase = other.ignoresCase;
        zone = other.zone;
        fields = new LinkedHashMap<>(other.fields);
    }

    boolean sees(String wanted, String text, int at) {
        return text.regionMatches(ignoresCase, at, wanted, 0, wanted.length());
    }

    /** Gives what a piece does, which fails if it reads a field again with another value. */
    int put(TemporalField field, long value, int start, int end) {
        Long earlier = fields.put(field, value);
        return earlier == null || earlier == value ? end : ~start;
    }

    private boolean has(TemporalField field) {
        return fields.containsKey(field);
    }

    private long take(ChronoField field, ResolverStyle style) {
        long value = has(field) ? fields.remove(field) : 0;
        return style == ResolverStyle.LENIENT ? value : field.checkValidValue(value);
    }

    private void derive(TemporalField from, ChronoField field, long value) {
        Long earlier = fields.put(field, value);
        if (earlier != null && earlier != value) {
            throw new DateTimeException("Conflict found: " + field + " " + earlier + " differs from " + field + " "
                    + value + " while resolving  " + from);
        }
    }

    Parsed resolve(ResolverStyle style, ZoneId fallback) {
        zone = zone == null ? fallback : zone;
        ZoneId placed = has(OFFSET_SECONDS) ? ZoneOffset.from(this) : zone;
        resolveDate(style);
        resolveHour(style);
        long extraDays = resolveTime(style);
        if (has(INSTANT_SECONDS) && placed != null) {
            var local = java.time.Instant
                                .ofEpochSecond(fields.get(INSTANT_SECONDS), fields.getOrDefault(NANO_OF_SECOND, 0L))
                                .atZone(placed);
            date = local.toLocalDate();
            time = local.toLocalTime();
        }
        crossCheck(date);
        crossCheck(time);
        date = date == null ? null : date.plusDays(extraDays);
        if (date != null && time != null && placed != null) {
            fields.putIfAbsent(INSTANT_SECONDS, date.atTime(time).atZone(placed).toEpochSecond());
        }
        if (time == null && has(INSTANT_SECONDS)) {
            fields.putIfAbsent(NANO_OF_SECOND, 0L);
        }
        return this;
    }

    private void resolveDate(ResolverStyle style) {
        if (has(YEAR_OF_ERA) && (style != ResolverStyle.STRICT || has(ERA) || has(YEAR))) {
            boolean beforeChrist = has(ERA) ? take(ERA, style) == 0 : fields.getOrDefault(YEAR, 1L) < 1;
            long year = take(YEAR_OF_ERA, style);
            derive(YEAR_OF_ERA, YEAR, beforeChrist ? 1 - year : year);
        }
        if (!(has(YEAR) && has(DAY_OF_MONTH)) && !fields.keySet().stream().allMatch(ChronoField.class ::isInstance)) {
            throw brvm.vm.Vm.unsupported("parsing a date from weeks or quarters");
        }
        if (has(EPOCH_DAY)) {
            date = LocalDate.ofEpochDay(take(EPOCH_DAY, style));
        } else if (has(YEAR) && has(MONTH_OF_YEAR) && has(DAY_OF_MONTH)) {
            int year = YEAR.checkValidIntValue(take(YEAR, style));
            long month = take(MONTH_OF_YEAR, style);
            long day = take(DAY_OF_MONTH, style);
            if (style == ResolverStyle.SMART) {
                day = Math.min(day, YearMonth.of(year, (int) month).lengthOfMonth());
            }
            date = style == ResolverStyle.LENIENT ? LocalDate.ofEpochDay(Days.of(year, month, day, true))
                                                  : LocalDate.of(year, (int) month, (int) day);
        } else if (has(YEAR) && has(DAY_OF_YEAR)) {
            int year = YEAR.checkValidIntValue(take(YEAR, style));
            long day = take(DAY_OF_YEAR, style);
            date = style == ResolverStyle.LENIENT ? LocalDate.of(year, 1, 1).plusDays(day - 1)
                                                  : LocalDate.ofYearDay(year, (int) day);
        }
    }

    private void resolveHour(ResolverStyle style) {
        for (ChronoField clock : List.of(CLOCK_HOUR_OF_DAY, CLOCK_HOUR_OF_AMPM)) {
            if (has(clock)) {
                long hour = take(
                        clock, style == ResolverStyle.SMART && fields.get(clock) == 0 ? ResolverStyle.LENIENT : style);
                derive(clock, clock == CLOCK_HOUR_OF_DAY ? HOUR_OF_DAY : HOUR_OF_AMPM,
                        hour == clock.range().getMaximum() ? 0 : hour);
            }
        }
        if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) {
            derive(AMPM_OF_DAY, HOUR_OF_DAY, 12 * take(AMPM_OF_DAY, style) + take(HOUR_OF_AMPM, style));
        }
    }

    /** Gives the days by which the time runs over. */
    private long resolveTime(ResolverStyle style) {
        for (ChronoField part : List.of(MILLI_OF_SECOND, MICRO_OF_SECOND)) {
            if (has(part)) {
                derive(part, NANO_OF_SECOND, take(part, style) * part.getBaseUnit().getDuration().toNanos());
            }
        }
        for (ChronoField whole : List.of(NANO_OF_DAY, MICRO_OF_DAY, MILLI_OF_DAY, SECOND_OF_DAY, MINUTE_OF_DAY)) {
            if (has(whole)) {
                time = LocalTime.MIDNIGHT.with(whole, take(whole, style));
            }
        }
        boolean gap = !has(MINUTE_OF_HOUR) && has(SECOND_OF_MINUTE) || !has(SECOND_OF_MINUTE) && has(NANO_OF_SECOND);
        if (time != null || !has(HOUR_OF_DAY) || gap || style == ResolverStyle.STRICT && !has(MINUTE_OF_HOUR)) {
            return 0;
        }
        long rest = (take(MINUTE_OF_HOUR, style) * 60 + take(SECOND_OF_MINUTE, style)) * Times.BILLION
                + take(NANO_OF_SECOND, style);
        boolean endOfDay = style == ResolverStyle.SMART && rest == 0 && fields.get(HOUR_OF_DAY) == 24;
        long nanos = take(HOUR_OF_DAY, endOfDay ? ResolverStyle.LENIENT : style) * 3600 * Times.BILLION + rest;
        time = LocalTime.ofNanoOfDay(Math.floorMod(nanos, Days.NANOS));
        return Math.floorDiv(nanos, Days.NANOS);
    }

    private void crossCheck(TemporalAccessor whole) {
        for (TemporalField field : List.copyOf(fields.keySet())) {
            if (whole == null || !whole.isSupported(field)) {
                continue;
            }
            long given = fields.remove(field);
            if (given != whole.getLong(field)) {
                throw new DateTimeException("Conflict found: Field " + field + " " + whole.getLong(field)
                        + " differs from " + field + " " + given + " derived from " + whole);
            }
        }
    }

    public boolean isSupported(TemporalField field) {
        return has(field) || date != null && date.isSupported(field) || time != null && time.isSupported(field);
    }

    public long getLong(TemporalField field) {
        if (has(field)) {
            return fields.get(field);
        }
        return date != null && date.isSupported(field)    ? date.getLong(field)
                : time != null && time.isSupported(field) ? time.getLong(field)
                                                          : Times.foreign(this, field);
    }

    @SuppressWarnings("unchecked")
    public <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(this);
    }

    public String toString() {
        String resolved = date != null && time != null ? date + "T" + time
                : date != null                         ? date.toString()
                : time != null                         ? time.toString()
                                                       : null;
        return fields + ",ISO" + (zone == null ? "" : "," + zone)
                + (resolved == null ? "" : " resolved to " + resolved);
    }
}
