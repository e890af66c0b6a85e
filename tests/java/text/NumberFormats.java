// Random numbers through DecimalFormat, ChoiceFormat and MessageFormat, and back.
import java.math.*;
import java.text.*;
import java.util.*;

public class NumberFormats {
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

    static String some(int most, String... parts) {
        StringBuilder out = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            out.append(pick(parts));
        }
        return out.toString();
    }

    static Locale locale() {
        return pick(Locale.US, Locale.US, Locale.ROOT, Locale.UK, Locale.FRANCE, Locale.GERMANY, Locale.JAPAN,
                Locale.CANADA_FRENCH, Locale.of("sv", "SE"), Locale.of("ru"), Locale.of("de", "CH"));
    }

    static Number number() {
        double value = random.nextInt(-2000, 20000) * Math.pow(10, random.nextInt(-7, 4));
        return pick(value, random.nextInt(2000) / 1000.0, random.nextInt(100) / 8.0, random.nextInt(-50, 50) * 5 / 1e4,
                random.nextDouble(-3, 3), (long) value, random.nextLong(),
                BigDecimal.valueOf(random.nextInt(), random.nextInt(12)),
                pick(0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1e25, 0.995, 0.1f));
    }

    static DecimalFormat format() {
        if (random.nextInt(3) == 0) {
            Locale locale = locale();
            return (DecimalFormat) pick(NumberFormat.getInstance(locale), NumberFormat.getCurrencyInstance(locale),
                    NumberFormat.getPercentInstance(locale), NumberFormat.getIntegerInstance(locale));
        }
        String digits = pick("#", "0", "#0", "00", "#,##0", "#,###", "##0")
                + pick("", ".0", ".00", ".#", ".##", ".0##", ".####") + pick("", "", "", "E0", "E00");
        return new DecimalFormat(pick("", "", "$", "'#'") + digits + pick("", "", "%", " m", ";(#)"),
                new DecimalFormatSymbols(locale()));
    }

    static String parsed(Format format, String text) {
        ParsePosition position = new ParsePosition(0);
        Object value = format.parseObject(text, position);
        return (value instanceof Object[] parts ? Arrays.toString(parts) : value) + " " + position.getIndex() + " "
                + position.getErrorIndex();
    }

    public static void main(String[] args) throws Exception {
        tracedRounds = args.length > 0 ? Integer.parseInt(args[0]) : 0;

        digest("format", 120, () -> {
            DecimalFormat format = format();
            format.setRoundingMode(pick(RoundingMode.HALF_EVEN, RoundingMode.HALF_EVEN, RoundingMode.HALF_UP,
                    RoundingMode.DOWN, RoundingMode.CEILING));
            Number number = number();
            FieldPosition field = new FieldPosition(random.nextInt(2));
            return outcomes(number + " " + format.getRoundingMode(), format::toPattern,
                    ()
                            -> format.format(number, new StringBuffer(), field),
                    () -> field, () -> parsed(format, format.format(number)));
        });
        digest("parse", 80, () -> {
            DecimalFormat format = format();
            String text = some(5, "1", "0", "25", "25", ",", ".", "-", "E", "%", "$", " m", "x");
            return outcomes(
                    format.toPattern() + " " + format.isParseIntegerOnly() + " " + text, () -> parsed(format, text));
        });
        digest("message", 80, () -> {
            String pattern = some(4, "a ", "'", "''", "{0}", "{1}", "{2}", "{3}", "{", "}", "{1,number,#.#}",
                    "{1,number,integer}", "{2,date,short}", "{2,time,HH:mm}", "{1,choice,0#none|1#one|1<{1} of {0}}",
                    "{0,size}");
            Object[] values = {pick("x", null), pick(0, 1, 1234.56), new Date(1_000_000_000_000L)};
            MessageFormat format = new MessageFormat(pattern, locale());
            return outcomes(pattern,
                    ()
                            -> format.format(values),
                    ()
                            -> parsed(format, format.format(values)),
                    () -> new MessageFormat(format.toPattern(), format.getLocale()).format(values));
        });
        System.out.println(new ChoiceFormat("-\u221e<low|0#zero|0<some|2.5#many").toPattern());
        System.out.println(outcomes("bad",
                ()
                        -> new DecimalFormat("#.#.#"),
                ()
                        -> new DecimalFormat("0#0"),
                ()
                        -> new DecimalFormat("#,"),
                ()
                        -> new DecimalFormat("0E"),
                ()
                        -> new DecimalFormat("0%%"),
                () -> NumberFormat.getInstance().parse("x"), () -> NumberFormat.getInstance().format("x")));
    }
}

// expected output:
// format 1314032518
// parse -1528418133
// message -866477647
// -∞<low|0.0#zero|0.0<some|2.4999999999999996<many
// bad ~ java.lang.IllegalArgumentException: Multiple decimal separators in pattern "#.#.#" ~ java.lang.IllegalArgumentException: Unexpected '0' in pattern "0#0" ~ java.lang.IllegalArgumentException: Malformed pattern "#," ~ java.lang.IllegalArgumentException: Malformed exponential pattern "0E" ~ java.lang.IllegalArgumentException: Too many percent/per mille characters in pattern "0%%" ~ java.text.ParseException: Unparseable number: "x" ~ java.lang.IllegalArgumentException: Cannot format given Object as a Number
