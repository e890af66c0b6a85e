import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.*;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the tables in stdlib/brvm/text from what a JDK answers, which is data of the Unicode CLDR.
 * Run {@code java tools/RecordLocales.java} at the repository's root with JDK 25. To add a locale, add it to LOCALES.
 */
public class RecordLocales {
    private static final List<String> LOCALES = List.of("""
            |cs|cs_CZ|da|da_DK|de|de_AT|de_BE|de_CH|de_DE|de_LU|el|el_GR|en|en_AU|en_CA|en_GB|en_IE|en_IN|en_NZ|en_US\
            |en_ZA|es|es_AR|es_ES|es_MX|es_US|fi|fi_FI|fr|fr_BE|fr_CA|fr_CH|fr_FR|fr_LU|hu|hu_HU|it|it_CH|it_IT|ja\
            |ja_JP|ko|ko_KR|nl|nl_BE|nl_NL|pl|pl_PL|pt|pt_BR|pt_PT|ro|ro_RO|ru|ru_RU|sv|sv_SE|tr|tr_TR|uk|uk_UA|zh\
            |zh_CN|zh_TW""".split("\\|"));
    private static final StringBuilder methods = new StringBuilder();

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.US);
        numbers();
        write("NumberTable", "How each locale writes numbers");
        dates();
        write("DateTable", "How each locale writes dates and times");
        names();
        write("NameTable", "The codes and English names of languages, countries and currencies");
        zones();
        write("ZoneTable", "The English names of time zones");
    }

    private static void numbers() {
        byLocale("symbols", "In the order of DecimalFormatSymbols' constructor.", locale -> {
            DecimalFormatSymbols s = new DecimalFormatSymbols(locale);
            return row(s.getDecimalSeparator(), s.getGroupingSeparator(), s.getMinusSign(), s.getExponentSeparator(),
                    s.getNaN(), s.getMonetaryDecimalSeparator(), s.getMonetaryGroupingSeparator(),
                    s.getCurrencySymbol(), s.getInternationalCurrencySymbol());
        });
        byLocale("patterns", "For a number, an amount of money and a percentage.",
                locale
                -> row(Stream.of(NumberFormat.getInstance(locale), NumberFormat.getCurrencyInstance(locale),
                                     NumberFormat.getPercentInstance(locale))
                                .map(format -> ((DecimalFormat) format).toPattern())
                                .toArray()));
    }

    private static void dates() {
        for (TextStyle style : TextStyle.values()) {
            String name = style.name().toLowerCase().replace("_s", "S");
            byLocale(name + "Months", "From January.",
                    locale
                    -> row(Stream.of(Month.values()).map(month -> month.getDisplayName(style, locale)).toArray()));
            byLocale(name + "Days", "From Monday.",
                    locale
                    -> row(Stream.of(DayOfWeek.values()).map(day -> day.getDisplayName(style, locale)).toArray()));
        }
        byLocale("halves", "Before and after noon.",
                locale -> row((Object[]) Arrays.copyOf(new DateFormatSymbols(locale).getAmPmStrings(), 2)));
        byLocale("eras", "As java.text has them.", locale -> row((Object[]) new DateFormatSymbols(locale).getEras()));
        byLocale("isoEras", "Both in full, both short and both narrow.",
                locale
                -> row(Stream.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.NARROW)
                                .flatMap(style
                                        -> Stream.of(IsoEra.values()).map(era -> era.getDisplayName(style, locale)))
                                .toArray()));
        byLocale("week", "The first day, where Sunday is 1, and the least days of a first week.",
                locale
                -> row(Calendar.getInstance(locale).getFirstDayOfWeek(),
                        Calendar.getInstance(locale).getMinimalDaysInFirstWeek()));
        byLocale("universalNames", "Short and long for UTC, then for GMT.",
                locale
                -> row(IntStream.range(0, 4)
                                .mapToObj(i
                                        -> TimeZone.getTimeZone(i < 2 ? "UTC" : "GMT")
                                                .getDisplayName(false, i % 2, locale))
                                .toArray()));
        String layout = "Four dates and four times from full to short, then what joins each date to each time.";
        byLocale("patterns", layout,
                locale
                -> patterns(
                        (date, time)
                                -> ((SimpleDateFormat) (time < 0 ? DateFormat.getDateInstance(date, locale)
                                                    : date < 0   ? DateFormat.getTimeInstance(time, locale)
                                                                 : DateFormat.getDateTimeInstance(date, time, locale)))
                                        .toPattern()));
        byLocale("isoPatterns", "The same for java.time.",
                locale
                -> patterns((date, time)
                                    -> DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                                            style(date), style(time), IsoChronology.INSTANCE, locale)));
    }

    private static FormatStyle style(int index) {
        return index < 0 ? null : FormatStyle.values()[index];
    }

    private static String patterns(BiFunction<Integer, Integer, String> pattern) {
        return row(IntStream.range(0, 24)
                        .mapToObj(i
                                -> i < 4        ? pattern.apply(i, -1)
                                        : i < 8 ? pattern.apply(-1, i % 4)
                                                : pattern.apply(i / 4 - 2, i % 4)
                                                          .replace(pattern.apply(i / 4 - 2, -1), "D")
                                                          .replace(pattern.apply(-1, i % 4), "T"))
                        .toArray());
    }

    private static void names() {
        table("list", "Locales, languages, countries or currencies.",
                List.of("locales", "languages", "countries", "currencies"), kind -> row(switch (kind) {
                    case "locales" -> LOCALES.toArray();
                    case "languages" -> Locale.getISOLanguages();
                    case "countries" -> Locale.getISOCountries();
                    default -> currencies().toArray();
                }));
        byLocale("ownNames", "What a locale calls its language and its country.",
                locale -> row(locale.getDisplayLanguage(locale), locale.getDisplayCountry(locale)));
        table("language", "Three letters, and the name.", List.of(Locale.getISOLanguages()),
                code -> row(Locale.of(code).getISO3Language(), Locale.of(code).getDisplayLanguage()));
        table("country", "Three letters, the name and the currency.", List.of(Locale.getISOCountries()), code -> {
            Locale locale = Locale.of("", code);
            return row(locale.getISO3Country(), locale.getDisplayCountry(),
                    Objects.toString(Currency.getInstance(locale), ""));
        });
        table("currency", "Its number, its fraction digits, its symbol in the US and its name.", currencies(), code -> {
            Currency currency = Currency.getInstance(code);
            return row(currency.getNumericCode(), currency.getDefaultFractionDigits(), currency.getSymbol(),
                    currency.getDisplayName());
        });
    }

    private static List<String> currencies() {
        return Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode).sorted().toList();
    }

    private static void zones() {
        table("names", "Short and long for standard time, then for summer time.",
                new TreeSet<>(ZoneId.getAvailableZoneIds()),
                id
                -> row(IntStream.range(0, 4)
                                .mapToObj(i -> TimeZone.getTimeZone(id).getDisplayName(i > 1, i % 2))
                                .toArray()));
        table("alias", "What an old three-letter id stands for.", new TreeSet<>(ZoneId.SHORT_IDS.keySet()),
                ZoneId.SHORT_IDS::get);
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining("|"));
    }

    private static void byLocale(String name, String comment, Function<Locale, String> value) {
        table(name, comment, LOCALES, key -> value.apply(Locale.forLanguageTag(key.replace('_', '-'))));
    }

    private static void table(String name, String comment, Collection<String> keys, Function<String, String> value) {
        Map<String, List<String>> groups =
                keys.stream().collect(Collectors.groupingBy(value, LinkedHashMap::new, Collectors.toList()));
        methods.append("\n    /** %s */\n    public static String %s(String key) {\n        return switch (key) {\n"
                        .formatted(comment, name));
        groups.forEach((text, cases)
                               -> methods.append("            case %s -> %s;\n".formatted(
                                       cases.stream().map(RecordLocales::literal).collect(Collectors.joining(", ")),
                                       literal(text))));
        methods.append("            default -> null;\n        };\n    }\n");
    }

    /** Blanks that look like a space are spelt out. */
    private static String literal(String text) {
        return '"' + text.replace("\u00a0", "\\u00a0").replace("\u202f", "\\u202f") + '"';
    }

    private static void write(String name, String comment) throws IOException {
        Files.writeString(Path.of("stdlib/brvm/text", name + ".java"),
                """
                // Generated by tools/RecordLocales.java. The data is the Unicode CLDR's, as JDK %d gives it.
                package brvm.text;

                /** %s, as cells between bars. An unknown key gives null. */
                public final class %s {
                    private %3$s() {}
                %s}
                """.formatted(Runtime.version().feature(), comment, name, methods));
        methods.setLength(0);
    }
}
