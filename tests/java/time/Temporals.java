// Random arithmetic, formatting and parsing in java.time.
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class Temporals {
    static final Random random = new Random(1);
    /** Given as an argument, it sets the number of rounds, and every result is printed. */
    static int tracedRounds;

    interface Trial {
        Object run() throws Exception;
    }

    static String outcome(Trial trial) {
        try {
            Object result = trial.run();
            return result instanceof Object[] parts ? Arrays.deepToString(parts) : String.valueOf(result);
        } catch (Exception thrown) {
            return thrown.toString();
        }
    }

    static String outcomes(Object input, Trial... trials) {
        StringBuilder out = new StringBuilder().append(input);
        for (Trial trial : trials) {
            out.append(" ~ ").append(outcome(trial));
        }
        return out.toString();
    }

    static void digest(String name, int rounds, Trial trial) {
        int digest = 0;
        for (int round = 0; round < Math.max(rounds, tracedRounds); round++) {
            String line = outcome(trial);
            digest = 31 * digest + line.hashCode();
            if (tracedRounds > 0) {
                System.out.println(name + " " + line.replace("\n", "\\n").replace("\r", "\\r"));
            }
        }
        System.out.println(name + " " + digest);
    }

    @SafeVarargs
    static <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static Locale locale() {
        return pick(Locale.US, Locale.US, Locale.ROOT, Locale.UK, Locale.FRANCE, Locale.GERMANY, Locale.JAPAN,
                Locale.CANADA_FRENCH, Locale.of("sv", "SE"), Locale.of("ru"), Locale.of("de", "CH"));
    }

    static ZoneId zone() {
        return ZoneId.of(pick("UTC", "America/New_York", "Europe/London", "Europe/Paris", "Asia/Kolkata",
                "Australia/Sydney", "America/Sao_Paulo", "-03:30"));
    }

    static ZonedDateTime moment() {
        long second = pick(random.nextLong(0, 4_000_000_000L),
                pick(1_615_705_200L, 1_636_264_800L, 1_616_893_200L, 1_582_934_400L) + random.nextInt(-50, 50) * 1800L,
                random.nextLong(-90_000_000_000L, 300_000_000_000L));
        return Instant.ofEpochSecond(second, pick(0, 0, 120_000_000, 123_456, random.nextInt(1_000_000_000)))
                .atZone(zone());
    }

    static Temporal view(ZonedDateTime moment, int kind) {
        return switch (kind) {
            case 0 -> moment.toLocalDate();
            case 1 -> moment.toLocalTime();
            case 2 -> moment.toLocalDateTime();
            case 3 -> moment.toInstant();
            case 4 -> moment.toOffsetDateTime();
            case 5 -> YearMonth.from(moment);
            default -> moment;
        };
    }

    public static void main(String[] args) throws Exception {
        tracedRounds = args.length > 0 ? Integer.parseInt(args[0]) : 0;

        digest("arithmetic", 70, () -> {
            int kind = random.nextInt(7);
            Temporal a = view(moment(), kind);
            Temporal b = view(moment(), kind);
            ChronoField field = pick(ChronoField.values());
            ChronoUnit unit = ChronoUnit.values()[random.nextInt(14)];
            int n = random.nextInt(-10, 40);
            return outcomes(a + " " + b + " " + field + " " + unit + " " + n, a::hashCode,
                    ()
                            -> a.isSupported(field),
                    ()
                            -> a.getLong(field),
                    ()
                            -> a.range(field),
                    ()
                            -> a.with(field, n),
                    ()
                            -> a.plus(n, unit),
                    ()
                            -> a.minus(n, unit),
                    ()
                            -> a.until(b, unit),
                    () -> a.plus(Period.of(0, n, 3)), () -> a.minus(Duration.ofMinutes(n * 70)));
        });
        digest("dates", 30, () -> {
            LocalDate a = moment().toLocalDate();
            LocalDate b = a.plusDays(random.nextInt(-800, 800));
            DayOfWeek day = pick(DayOfWeek.values());
            return outcomes(a + " " + b,
                    ()
                            -> Period.between(a, b),
                    ()
                            -> Period.parse(a.until(b).toString()),
                    ()
                            -> a.compareTo(b),
                    ()
                            -> a.with(TemporalAdjusters.next(day)),
                    ()
                            -> a.with(TemporalAdjusters.dayOfWeekInMonth(random.nextInt(-2, 3), day)),
                    ()
                            -> a.with(TemporalAdjusters.lastDayOfMonth()),
                    ()
                            -> a.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
                    ()
                            -> a.get(WeekFields.of(locale()).weekOfYear()),
                    ()
                            -> LocalDate.of(a.getYear(), random.nextInt(1, 14), random.nextInt(28, 33)),
                    ()
                            -> a.atStartOfDay(zone()),
                    () -> a.datesUntil(b, Period.ofMonths(7)).toList(), () -> MonthDay.from(a).atYear(2023));
        });
        digest("durations", 30, () -> {
            Duration a = pick(Duration.between(moment(), moment()), Duration.ofMillis(random.nextInt(-70_000, 70_000)),
                    Duration.ofMinutes(random.nextInt(-100, 100)));
            int n = random.nextInt(-5, 9);
            return outcomes(a + " " + n,
                    ()
                            -> Duration.parse(a.toString()),
                    ()
                            -> a.multipliedBy(n),
                    ()
                            -> a.dividedBy(n),
                    a::toMillis, a::toNanos, a::toHoursPart, a::abs, () -> a.truncatedTo(ChronoUnit.MINUTES));
        });
        digest("patterns", 50, () -> {
            String pattern = pick("yyyy-MM-dd HH:mm:ss.SSS", "yyyyMMddHHmm", "EEE, d MMM uuuu hh:mm a XXX",
                    "EEEE d MMMM yy", "G y D k", "d/M/u[ H:mm[:ss]] VV", "LLL 'o''clock' Z x");
            DateTimeFormatter format = pick(DateTimeFormatter.ofPattern(pattern, locale()),
                    DateTimeFormatter.ofPattern(pattern, locale()),
                    DateTimeFormatter.ofLocalizedDate(pick(FormatStyle.values())).withLocale(locale()),
                    pick(DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.ISO_INSTANT, DateTimeFormatter.ISO_DATE,
                            DateTimeFormatter.BASIC_ISO_DATE, DateTimeFormatter.RFC_1123_DATE_TIME));
            Temporal value = view(moment(), pick(0, 2, 4, 6, 6));
            return outcomes(pattern + " " + value,
                    ()
                            -> format.format(value),
                    ()
                            -> format.parse(format.format(value)).query(TemporalQueries.localDate()),
                    () -> format.parse(format.format(value)).query(TemporalQueries.localTime()));
        });
        digest("parsing", 40, () -> {
            String date = pick("2023", "2024", "2024", "24") + pick("-02", "-04", "-13", "-2")
                    + pick("-29", "-31", "-01", "-32");
            String time = pick("10:15", "24:00", "23:59:59.5", "10:15:30", "1:15");
            String zone = pick("Z", "+01:00", "-05:00[America/New_York]", "");
            return outcomes(date + " " + time + zone,
                    ()
                            -> LocalDate.parse(date),
                    ()
                            -> LocalTime.parse(time),
                    ()
                            -> LocalDateTime.parse(date + " " + time, DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")),
                    ()
                            -> ZonedDateTime.parse("2024-03-10T" + time + "+01:00"),
                    ()
                            -> Instant.parse(date + "T10:15:30" + zone),
                    () -> ZonedDateTime.parse(date + "T02:30" + (zone.isEmpty() ? "Z" : zone)));
        });
        System.out.println(Instant.ofEpochSecond(1_720_000_000L)
                        .atZone(ZoneId.of("America/Chicago"))
                        .format(DateTimeFormatter.ofPattern("z zzzz O YYYY-ww Q")));
        System.out.println(outcomes("refused",
                ()
                        -> ZoneId.of("Mars/Olympus"),
                ()
                        -> ZoneOffset.ofHours(19),
                ()
                        -> Month.of(13),
                ()
                        -> DateTimeFormatter.ofPattern("yyyy-MM-ddT"),
                () -> LocalDateTime.parse("2024-01-02", DateTimeFormatter.ISO_DATE)));
    }
}

// expected output:
// arithmetic 276391046
// dates -877154931
// durations -268094549
// patterns 1661867052
// parsing 442558749
// CDT Central Daylight Time GMT-5 2024-27 3
// refused ~ java.time.zone.ZoneRulesException: Unknown time-zone ID: Mars/Olympus ~ java.time.DateTimeException: Zone offset hours not in valid range: value 19 is not in the range -18 to 18 ~ java.time.DateTimeException: Invalid value for MonthOfYear: 13 ~ java.lang.IllegalArgumentException: Unknown pattern letter: T ~ java.time.format.DateTimeParseException: Text '2024-01-02' could not be parsed: Unable to obtain LocalDateTime from TemporalAccessor: {},ISO resolved to 2024-01-02 of type java.time.format.Parsed
