// Random moments through Calendar, TimeZone and SimpleDateFormat.
import java.text.*;
import java.util.*;

public class Calendars {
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

    static TimeZone zone() {
        return TimeZone.getTimeZone(pick("UTC", "America/New_York", "Europe/London", "Europe/Paris", "Asia/Kolkata",
                "Australia/Sydney", "America/Sao_Paulo", "GMT+05:30"));
    }

    /** Often near a change of the clocks or of the year. */
    static long moment() {
        return pick(random.nextLong(0, 2_000_000_000_000L),
                pick(1_615_705_200_000L, 1_636_264_800_000L, 1_616_893_200_000L, 1_609_459_200_000L)
                        + random.nextInt(-50, 50) * 1_800_000L,
                random.nextLong(-60_000_000_000_000L, -13_000_000_000_000L));
    }

    static String fields(Calendar calendar) {
        StringBuilder out = new StringBuilder().append(calendar.getTimeInMillis());
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) {
            out.append(' ').append(calendar.get(field));
        }
        return out.toString();
    }

    static Calendar calendar() {
        Calendar calendar = Calendar.getInstance(zone(), locale());
        calendar.setTimeInMillis(moment());
        return calendar;
    }

    public static void main(String[] args) throws Exception {
        tracedRounds = args.length > 0 ? Integer.parseInt(args[0]) : 0;

        digest("move", 80, () -> {
            Calendar calendar = calendar();
            int field = random.nextInt(1, Calendar.ZONE_OFFSET);
            int amount = random.nextInt(-30, 30);
            String how = pick("add", "roll", "set");
            String before = how + " " + field + " " + amount + " " + calendar.getTimeZone().getID() + " "
                    + calendar.getFirstDayOfWeek() + " " + fields(calendar);
            switch (how) {
                case "add" -> calendar.add(field, amount);
                case "roll" -> calendar.roll(field, amount);
                default -> calendar.set(field, amount);
            }
            return outcomes(before,
                    ()
                            -> fields(calendar),
                    ()
                            -> calendar.getActualMinimum(field),
                    ()
                            -> field == Calendar.YEAR ? 0 : calendar.getActualMaximum(field),
                    () -> Math.max(0, calendar.getWeekYear()));
        });
        digest("resolve", 50, () -> {
            Calendar calendar = calendar();
            calendar.setLenient(random.nextInt(4) > 0);
            StringBuilder steps = new StringBuilder(calendar.getTimeInMillis() + " " + calendar.isLenient());
            if (random.nextBoolean()) {
                calendar.clear();
                steps.append(" clear");
            }
            for (int count = 0; count < 3; count++) {
                int field = random.nextInt(2, Calendar.MINUTE);
                int value = random.nextInt(8);
                calendar.set(field, value);
                steps.append(' ').append(field).append('=').append(value);
            }
            return outcomes(steps, () -> fields(calendar));
        });
        digest("format", 50, () -> {
            Locale locale = locale();
            String pattern = pick("yyyy-MM-dd HH:mm:ss.SSS", "yyyyMMddHHmm", "EEE, d MMM yyyy hh:mm a Z", "MMMM",
                    "G y D k K", "YYYY-'W'ww-u XXX", "d/M/y F W X", "EEEE 'o''clock' LLL");
            DateFormat format = locale == Locale.US
                    ? pick(new SimpleDateFormat(pattern.replaceAll(" [XZ]+", "") + " z"),
                              DateFormat.getDateTimeInstance(random.nextInt(3), random.nextInt(4)))
                    : pick(new SimpleDateFormat(pattern, locale),
                              DateFormat.getDateInstance(random.nextInt(3), locale));
            format.setTimeZone(zone());
            Date date = new Date(moment());
            return outcomes(((SimpleDateFormat) format).toPattern() + " " + format.getTimeZone().getID(),
                    () -> date, () -> format.format(date), () -> format.parse(format.format(date)).getTime());
        });
        digest("parse", 40, () -> {
            DateFormat format = new SimpleDateFormat("yyyy-MM-dd hh");
            format.setLenient(random.nextBoolean());
            String text = pick("2023", "2024", "24", "x") + pick("-", "-", "/") + pick("2", "02", "13", " 4") + "-"
                    + pick("29", "31", "0", "") + pick(" 12", " 0", " 13", " 5 and more", "");
            ParsePosition position = new ParsePosition(0);
            return outcomes(text + " " + format.isLenient(), () -> format.parse(text, position), () -> position);
        });
        for (String id :
                List.of("PST", "EST", "GMT-8", "GMT+0130", "Europe/Dublin", "Australia/Lord_Howe", "Nowhere")) {
            TimeZone zone = TimeZone.getTimeZone(id);
            System.out.println(outcomes(zone.getID(), zone::getRawOffset, zone::getDSTSavings, zone::getDisplayName,
                    zone::toZoneId, () -> zone.inDaylightTime(new Date(1_625_000_000_000L))));
        }
        TimeZone ruled = new SimpleTimeZone(3_600_000, "Ruled", Calendar.MARCH, -1, Calendar.SUNDAY, 7_200_000,
                Calendar.OCTOBER, 8, -Calendar.SUNDAY, 7_200_000);
        digest("ruled", 40, () -> ruled.getOffset(random.nextLong(1_600_000_000_000L, 1_700_000_000_000L)));
        Calendar reform = new GregorianCalendar(1582, Calendar.OCTOBER, 4);
        reform.add(Calendar.DATE, 1);
        System.out.println(reform.getTime() + " " + new Date(99, 11, 32) + " "
                + reform.getDisplayName(Calendar.MONTH, Calendar.LONG, Locale.FRANCE));
    }
}

// expected output:
// move -315349540
// resolve 454231110
// format 2082503139
// parse -427400628
// PST ~ -28800000 ~ 3600000 ~ Pacific Standard Time ~ America/Los_Angeles ~ true
// EST ~ -18000000 ~ 0 ~ Eastern Standard Time ~ America/Panama ~ false
// GMT-08:00 ~ -28800000 ~ 0 ~ GMT-08:00 ~ GMT-08:00 ~ false
// GMT+01:30 ~ 5400000 ~ 0 ~ GMT+01:30 ~ GMT+01:30 ~ false
// Europe/Dublin ~ 0 ~ 3600000 ~ Greenwich Mean Time ~ Europe/Dublin ~ true
// Australia/Lord_Howe ~ 37800000 ~ 1800000 ~ Lord Howe Standard Time ~ Australia/Lord_Howe ~ false
// GMT ~ 0 ~ 0 ~ Greenwich Mean Time ~ GMT ~ false
// ruled -290520480
// Fri Oct 15 00:00:00 UTC 1582 Sat Jan 01 00:00:00 UTC 2000 octobre
