package java.util;

import brvm.text.Locales;
import brvm.text.NameTable;
import brvm.vm.Vm;
import java.io.Serializable;
import java.util.stream.Stream;

/** A language, a country and their refinements. Any locale can be named; {@link Locales} knows which have data. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ENGLISH = new Locale("en", "", "", "", "");
    public static final Locale FRENCH = new Locale("fr", "", "", "", "");
    public static final Locale GERMAN = new Locale("de", "", "", "", "");
    public static final Locale ITALIAN = new Locale("it", "", "", "", "");
    public static final Locale JAPANESE = new Locale("ja", "", "", "", "");
    public static final Locale KOREAN = new Locale("ko", "", "", "", "");
    public static final Locale CHINESE = new Locale("zh", "", "", "", "");
    public static final Locale SIMPLIFIED_CHINESE = new Locale("zh", "", "CN", "", "");
    public static final Locale TRADITIONAL_CHINESE = new Locale("zh", "", "TW", "", "");
    public static final Locale FRANCE = new Locale("fr", "", "FR", "", "");
    public static final Locale GERMANY = new Locale("de", "", "DE", "", "");
    public static final Locale ITALY = new Locale("it", "", "IT", "", "");
    public static final Locale JAPAN = new Locale("ja", "", "JP", "", "");
    public static final Locale KOREA = new Locale("ko", "", "KR", "", "");
    public static final Locale UK = new Locale("en", "", "GB", "", "");
    public static final Locale US = new Locale("en", "", "US", "", "");
    public static final Locale CANADA = new Locale("en", "", "CA", "", "");
    public static final Locale CANADA_FRENCH = new Locale("fr", "", "CA", "", "");
    public static final Locale ROOT = new Locale("", "", "", "", "");
    public static final Locale CHINA = SIMPLIFIED_CHINESE;
    public static final Locale PRC = SIMPLIFIED_CHINESE;
    public static final Locale TAIWAN = TRADITIONAL_CHINESE;
    public static final char PRIVATE_USE_EXTENSION = 'x';
    public static final char UNICODE_LOCALE_EXTENSION = 'u';

    private static Locale general = US;
    private static Locale display = US;
    private static Locale format = US;

    private final String language;
    private final String script;
    private final String country;
    private final String variant;
    /** As they end a language tag. */
    private final String extensions;

    public enum Category { DISPLAY, FORMAT }

    private Locale(String language, String script, String country, String variant, String extensions) {
        this.language = language;
        this.script = script;
        this.country = country;
        this.variant = variant;
        this.extensions = extensions;
    }

    public Locale(String language, String country, String variant) {
        this(modern(language), "", country.toUpperCase(ROOT), Objects.requireNonNull(variant), "");
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language) {
        this(language, "", "");
    }

    private static String modern(String language) {
        String code = language.toLowerCase(ROOT);
        return code.equals("iw") ? "he" : code.equals("ji") ? "yi" : code.equals("in") ? "id" : code;
    }

    public static Locale of(String language, String country, String variant) {
        return new Locale(language, country, variant);
    }

    public static Locale of(String language, String country) {
        return new Locale(language, country);
    }

    public static Locale of(String language) {
        return new Locale(language);
    }

    public static Locale getDefault() {
        return general;
    }

    public static Locale getDefault(Category category) {
        return Objects.requireNonNull(category) == Category.DISPLAY ? display : format;
    }

    public static void setDefault(Locale locale) {
        general = display = format = Objects.requireNonNull(locale, "Can't set default locale to NULL");
    }

    public static void setDefault(Category category, Locale locale) {
        Objects.requireNonNull(category, "Category cannot be NULL");
        Objects.requireNonNull(locale, "Can't set default locale to NULL");
        if (category == Category.DISPLAY) {
            display = locale;
        } else {
            format = locale;
        }
    }

    public static Locale[] getAvailableLocales() {
        String[] keys = Locales.cells(NameTable.list("locales"));
        Locale[] locales = new Locale[keys.length];
        for (int i = 0; i < keys.length; i++) {
            locales[i] = keys[i].length() > 2 ? new Locale(keys[i].substring(0, 2), "", keys[i].substring(3), "", "")
                                              : new Locale(keys[i], "", "", "", "");
        }
        return locales;
    }

    public static Stream<Locale> availableLocales() {
        return Arrays.stream(getAvailableLocales());
    }

    public static String[] getISOCountries() {
        return Locales.cells(NameTable.list("countries"));
    }

    public static String[] getISOLanguages() {
        return Locales.cells(NameTable.list("languages"));
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return script;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public boolean hasExtensions() {
        return !extensions.isEmpty();
    }

    public Locale stripExtensions() {
        return new Locale(language, script, country, variant, "");
    }

    public String toString() {
        String tail = script.isEmpty() || extensions.isEmpty() ? script + extensions : script + "_" + extensions;
        if (language.isEmpty() && country.isEmpty() || country.isEmpty() && variant.isEmpty() && tail.isEmpty()) {
            return language;
        }
        return language + "_" + country + (variant.isEmpty() ? "" : "_" + variant)
                + (tail.isEmpty() ? "" : "_#" + tail);
    }

    private static boolean isLanguage(String part) {
        return part.matches("[a-zA-Z]{2,8}");
    }

    private static boolean isScript(String part) {
        return part.matches("[a-zA-Z]{4}");
    }

    private static boolean isRegion(String part) {
        return part.matches("[a-zA-Z]{2}|[0-9]{3}");
    }

    private static boolean isVariant(String part) {
        return part.matches("\\p{Alnum}{5,8}|[0-9]\\p{Alnum}{3}");
    }

    public String toLanguageTag() {
        StringJoiner tag = new StringJoiner("-").add(isLanguage(language) ? language : "und");
        if (!script.isEmpty()) {
            tag.add(script);
        }
        if (isRegion(country)) {
            tag.add(country);
        }
        String[] parts = variant.isEmpty() ? new String[0] : variant.split("_");
        int at = 0;
        while (at < parts.length && isVariant(parts[at])) {
            tag.add(parts[at++]);
        }
        if (hasExtensions()) {
            tag.add(extensions);
        }
        for (String mark = "x-lvariant-"; at < parts.length && parts[at].matches("\\p{Alnum}{1,8}"); mark = "") {
            tag.add(mark + parts[at++]);
        }
        return tag.toString();
    }

    /** Reads as much of the tag as is well formed. */
    public static Locale forLanguageTag(String tag) {
        String[] parts = (tag + "-").split("-", -1);
        if (!isLanguage(parts[0])) {
            return ROOT;
        }
        int at = 1;
        String script = isScript(parts[at]) ? titleCase(parts[at++]) : "";
        String country = isRegion(parts[at]) ? parts[at++].toUpperCase(ROOT) : "";
        StringJoiner variant = new StringJoiner("_");
        while (isVariant(parts[at])) {
            variant.add(parts[at++]);
        }
        StringJoiner extensions = new StringJoiner("-");
        if (tag.contains("-x-lvariant-") && parts[at].equals("x")) {
            for (at += 2; !parts[at].isEmpty(); at++) {
                variant.add(parts[at]);
            }
        } else if (parts[at].length() == 1 && !parts[at + 1].isEmpty()) {
            while (parts[at].matches("\\p{Alnum}{1,8}")) {
                extensions.add(parts[at++].toLowerCase(ROOT));
            }
        }
        return new Locale(parts[0].equalsIgnoreCase("und") ? "" : modern(parts[0]), script, country, variant.toString(),
                extensions.toString());
    }

    private static String titleCase(String script) {
        return script.isEmpty() ? "" : script.substring(0, 1).toUpperCase(ROOT) + script.substring(1).toLowerCase(ROOT);
    }

    public String getISO3Language() {
        return language.length() == 3
                ? language
                : threeLetters(language, NameTable.language(language), "language", "ShortLanguage");
    }

    public String getISO3Country() {
        return threeLetters(country, NameTable.country(country), "country", "ShortCountry");
    }

    private String threeLetters(String code, String row, String kind, String key) {
        if (row == null && !code.isEmpty()) {
            throw new MissingResourceException(
                    "Couldn't find 3-letter " + kind + " code for " + code, "FormatData_" + this, key);
        }
        return row == null ? "" : row.substring(0, 3);
    }

    public String getDisplayLanguage() {
        return getDisplayLanguage(display);
    }

    public String getDisplayLanguage(Locale in) {
        return nameOf(language, NameTable.language(language), in, in.language, 0);
    }

    public String getDisplayCountry() {
        return getDisplayCountry(display);
    }

    public String getDisplayCountry(Locale in) {
        if (in.country.isEmpty() && in.language.equals(language) && !Locales.isAmerican(in)) {
            in = this;
        }
        return nameOf(country, NameTable.country(country), in, in.country, 1);
    }

    private static String nameOf(String code, String row, Locale in, String ownCode, int ownCell) {
        if (code.isEmpty() || row == null && code.length() != 3) {
            return code;
        }
        if (row != null && Locales.isAmerican(in)) {
            return Locales.cells(row)[1];
        }
        if (code.equals(ownCode)) {
            return Locales.cells(NameTable.ownNames(Locales.key(in)), in)[ownCell];
        }
        throw Vm.unsupported("the name of " + code + " in the locale " + in);
    }

    public String getDisplayVariant() {
        return getDisplayVariant(display);
    }

    public String getDisplayVariant(Locale in) {
        return variant.equals("POSIX") && Locales.isAmerican(in) ? "Computer" : variant.replace("_", ", ");
    }

    public String getDisplayName() {
        return getDisplayName(display);
    }

    public String getDisplayName(Locale in) {
        if (!script.isEmpty() || hasExtensions()) {
            throw Vm.unsupported("the name of the locale " + this);
        }
        List<String> names =
                new ArrayList<>(List.of(getDisplayLanguage(in), getDisplayCountry(in), getDisplayVariant(in)));
        names.removeIf(String::isEmpty);
        return names.isEmpty()      ? ""
                : names.size() == 1 ? names.get(0)
                                    : names.removeFirst() + " (" + String.join(", ", names) + ")";
    }

    public Object clone() {
        return new Locale(language, script, country, variant, extensions);
    }

    public int hashCode() {
        return ((language + script + country).toLowerCase(ROOT) + variant).hashCode() ^ extensions.hashCode();
    }

    public boolean equals(Object other) {
        return this == other
                || other instanceof Locale locale && language.equals(locale.language) && country.equals(locale.country)
                && variant.equals(locale.variant) && script.equals(locale.script)
                && extensions.equals(locale.extensions);
    }

    /** Puts a locale together from parts that it checks. */
    public static final class Builder {
        private Locale made = ROOT;

        private static String checked(String part, boolean wellFormed, String kind) {
            if (!wellFormed && !part.isEmpty()) {
                throw new IllformedLocaleException("Ill-formed " + kind + ": " + part, 0);
            }
            return part;
        }

        public Builder setLocale(Locale locale) {
            made = Objects.requireNonNull(locale);
            return this;
        }

        public Builder setLanguageTag(String tag) {
            Locale locale = forLanguageTag(tag == null ? "" : tag);
            if (tag != null && !tag.isEmpty() && locale.toLanguageTag().length() != tag.length()) {
                throw new IllformedLocaleException("Invalid subtag: " + tag, 0);
            }
            return setLocale(locale);
        }

        public Builder setLanguage(String language) {
            return setLocale(
                    new Locale(language == null ? "" : modern(checked(language, isLanguage(language), "language")),
                            made.script, made.country, made.variant, made.extensions));
        }

        public Builder setScript(String script) {
            return setLocale(new Locale(made.language,
                    script == null ? "" : titleCase(checked(script, isScript(script), "script")), made.country,
                    made.variant, made.extensions));
        }

        public Builder setRegion(String region) {
            return setLocale(new Locale(made.language, made.script,
                    region == null ? "" : checked(region, isRegion(region), "region").toUpperCase(ROOT), made.variant,
                    made.extensions));
        }

        public Builder setVariant(String variant) {
            String joined = variant == null ? "" : variant.replace('-', '_');
            checked(joined, Arrays.stream(joined.split("_", -1)).allMatch(Locale::isVariant), "variant");
            return setLocale(new Locale(made.language, made.script, made.country, joined, made.extensions));
        }

        public Builder clear() {
            return setLocale(ROOT);
        }

        public Builder clearExtensions() {
            return setLocale(made.stripExtensions());
        }

        public Locale build() {
            return made;
        }
    }
}
