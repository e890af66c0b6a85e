// Locales, currencies, bundles, normal forms and loggers.
import java.text.*;
import java.util.*;
import java.util.logging.*;

public class Locales {
    public static class Words extends ListResourceBundle {
        protected Object[][] getContents() {
            return new Object[][] {{"yes", "yes"}, {"no", "no"}};
        }
    }

    public static class Words_fr extends ListResourceBundle {
        protected Object[][] getContents() {
            return new Object[][] {{"yes", "oui"}};
        }
    }

    public static void main(String[] args) {
        for (Locale locale : List.of(Locale.US, Locale.ROOT, Locale.of("FR", "ca", "POSIX"), Locale.of("", "DE"),
                     Locale.of("iw", "", "x1"), Locale.forLanguageTag("pt-br"))) {
            System.out.println(String.join("|", locale.toString(), locale.toLanguageTag(), locale.getDisplayName(),
                    locale.getISO3Language(), locale.getISO3Country(), "" + locale.hashCode()));
        }
        System.out.println(Locale.forLanguageTag("zh-hant-TW") + " "
                + new Locale.Builder().setLanguage("sr").setScript("latn").build().toLanguageTag() + " "
                + Locale.FRANCE.getDisplayName(Locale.FRANCE));
        Currency yen = Currency.getInstance(Locale.JAPAN);
        System.out.println(yen + yen.getSymbol() + yen.getDefaultFractionDigits() + yen.getDisplayName()
                + (yen == Currency.getInstance("JPY")));
        for (Locale locale : List.of(Locale.CANADA_FRENCH, Locale.GERMANY)) {
            ResourceBundle words = ResourceBundle.getBundle("Locales$Words", locale);
            System.out.println(words.getLocale() + words.getString("yes") + words.getString("no") + words.keySet()
                    + words.containsKey("maybe"));
        }
        Locale.setDefault(Locale.FRANCE);
        ResourceBundle.Control exact = ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_CLASS);
        System.out.println(ResourceBundle.getBundle("Locales$Words", Locale.ITALY).getString("yes")
                + ResourceBundle.getBundle("Locales$Words", Locale.ITALY, exact).getString("yes"));
        Locale.setDefault(Locale.US);
        for (Runnable missing : List.<Runnable>of(()
                                                          -> ResourceBundle.getBundle("Nothing"),
                     ()
                             -> ResourceBundle.getBundle("Locales$Words", Locale.FRENCH).getString("maybe"),
                     () -> Currency.getInstance("ABC"))) {
            try {
                missing.run();
            } catch (RuntimeException thrown) {
                System.out.println(thrown);
            }
        }
        for (Normalizer.Form form : Normalizer.Form.values()) {
            System.out.println(Normalizer.normalize("é\ufb01e\u0301\ud800한", form).chars().boxed().toList());
        }
        Logger parent = Logger.getLogger("app");
        parent.setUseParentHandlers(false);
        parent.addHandler(new StreamHandler(System.out, new java.util.logging.Formatter() {
            public String format(LogRecord record) {
                return record.getLevel() + " " + record.getSourceMethodName() + " " + formatMessage(record) + "\n";
            }
        }));
        Logger child = Logger.getLogger("app.part.child");
        child.fine("hidden");
        child.log(Level.WARNING, "{0} left", 1200);
        parent.setLevel(Level.SEVERE);
        child.info(() -> "hidden too");
        parent.getHandlers()[0].flush();
    }
}

// expected output:
// en_US|en-US|English (United States)|eng|USA|3118343
// |und||||0
// fr_CA_POSIX|fr-CA-POSIX|French (Canada, Computer)|fra|CAN|1957017209
// _DE|und-DE|Germany||DEU|3201
// he__x1|he-x-lvariant-x1|Hebrew (x1)|heb||3199094
// pt_BR|pt-BR|Portuguese (Brazil)|por|BRA|3451220
// zh_TW_#Hant sr-Latn français (France)
// JPY¥0Japanese Yentrue
// frouino[no, yes]false
// yesno[no, yes]false
// ouiyes
// java.util.MissingResourceException: Can't find bundle for base name Nothing, locale en_US
// java.util.MissingResourceException: Can't find resource for bundle Locales$Words, key maybe
// java.lang.IllegalArgumentException: The input currency code: "ABC" is not a valid ISO 4217 code
// [101, 769, 64257, 101, 769, 55296, 4370, 4449, 4523]
// [233, 64257, 233, 55296, 54620]
// [101, 769, 102, 105, 101, 769, 55296, 4370, 4449, 4523]
// [233, 102, 105, 233, 55296, 54620]
// WARNING main 1,200 left
