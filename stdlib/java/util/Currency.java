package java.util;

import brvm.text.Locales;
import brvm.text.NameTable;
import brvm.vm.Vm;
import java.io.Serializable;
import java.text.DecimalFormatSymbols;

/** A currency of ISO 4217, of which there is one object each. */
public final class Currency implements Serializable {
    private static final Map<String, Currency> KNOWN = new HashMap<>();
    private final String code;
    private final String[] facts;

    private Currency(String code) {
        String row = NameTable.currency(code);
        if (row == null) {
            throw new IllegalArgumentException("The input currency code: \"%s\" %s".formatted(
                    code, code.length() == 3 ? "is not a valid ISO 4217 code" : "must have a length of 3 characters"));
        }
        this.code = code;
        facts = Locales.cells(row);
    }

    public static Currency getInstance(String code) {
        return KNOWN.computeIfAbsent(code, Currency::new);
    }

    public static Currency getInstance(Locale locale) {
        String row = NameTable.country(locale.getCountry());
        if (row == null) {
            throw new IllegalArgumentException(
                    "The country of the input locale: \"" + locale + "\" is not a valid ISO 3166 country code");
        }
        String code = Locales.cells(row)[2];
        return code.isEmpty() ? null : getInstance(code);
    }

    public static Set<Currency> getAvailableCurrencies() {
        Set<Currency> all = new HashSet<>();
        for (String code : Locales.cells(NameTable.list("currencies"))) {
            all.add(getInstance(code));
        }
        return all;
    }

    public String getCurrencyCode() {
        return code;
    }

    public int getNumericCode() {
        return Integer.parseInt(facts[0]);
    }

    public String getNumericCodeAsString() {
        return Locales.padded(getNumericCode(), 3);
    }

    public int getDefaultFractionDigits() {
        return Integer.parseInt(facts[1]);
    }

    public String getSymbol() {
        return getSymbol(Locale.getDefault(Locale.Category.DISPLAY));
    }

    public String getSymbol(Locale locale) {
        if (Locales.isAmerican(locale)) {
            return facts[2];
        }
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(locale);
        if (symbols.getInternationalCurrencySymbol().equals(code)) {
            return symbols.getCurrencySymbol();
        }
        throw Vm.unsupported("the symbol of " + code + " in the locale " + locale);
    }

    public String getDisplayName() {
        return getDisplayName(Locale.getDefault(Locale.Category.DISPLAY));
    }

    public String getDisplayName(Locale locale) {
        if (Locales.isAmerican(locale)) {
            return facts[3];
        }
        throw Vm.unsupported("the name of " + code + " in the locale " + locale);
    }

    public String toString() {
        return code;
    }
}
