package java.text;

import brvm.text.Locales;
import brvm.text.NumberTable;
import java.io.Serializable;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;

/** The signs with which a locale writes numbers. */
public class DecimalFormatSymbols implements Cloneable, Serializable {
    private final Locale locale;
    private char decimalSeparator;
    private char groupingSeparator;
    private char minusSign;
    private String exponentSeparator;
    private String naN;
    private char monetaryDecimalSeparator;
    private char monetaryGroupingSeparator;
    private String currencySymbol;
    private String currencyCode;
    private char zeroDigit = '0';
    private char digit = '#';
    private char patternSeparator = ';';
    private char percent = '%';
    private char perMill = '\u2030';
    private String infinity = "\u221e";

    public DecimalFormatSymbols() {
        this(Locale.getDefault(Locale.Category.FORMAT));
    }

    public DecimalFormatSymbols(Locale locale) {
        String[] cells = Locales.cells(NumberTable.symbols(Locales.key(locale)), locale);
        this.locale = locale;
        decimalSeparator = cells[0].charAt(0);
        groupingSeparator = cells[1].charAt(0);
        minusSign = cells[2].charAt(0);
        exponentSeparator = cells[3];
        naN = cells[4];
        monetaryDecimalSeparator = cells[5].charAt(0);
        monetaryGroupingSeparator = cells[6].charAt(0);
        currencySymbol = cells[7];
        currencyCode = cells[8];
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public Locale getLocale() {
        return locale;
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char sign) {
        decimalSeparator = sign;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char sign) {
        groupingSeparator = sign;
    }

    public char getMinusSign() {
        return minusSign;
    }

    public void setMinusSign(char sign) {
        minusSign = sign;
    }

    public char getMonetaryDecimalSeparator() {
        return monetaryDecimalSeparator;
    }

    public void setMonetaryDecimalSeparator(char sign) {
        monetaryDecimalSeparator = sign;
    }

    public char getMonetaryGroupingSeparator() {
        return monetaryGroupingSeparator;
    }

    public void setMonetaryGroupingSeparator(char sign) {
        monetaryGroupingSeparator = sign;
    }

    public char getZeroDigit() {
        return zeroDigit;
    }

    public void setZeroDigit(char sign) {
        zeroDigit = sign;
    }

    public char getDigit() {
        return digit;
    }

    public void setDigit(char sign) {
        digit = sign;
    }

    public char getPatternSeparator() {
        return patternSeparator;
    }

    public void setPatternSeparator(char sign) {
        patternSeparator = sign;
    }

    public char getPercent() {
        return percent;
    }

    public void setPercent(char sign) {
        percent = sign;
    }

    public char getPerMill() {
        return perMill;
    }

    public void setPerMill(char sign) {
        perMill = sign;
    }

    public String getExponentSeparator() {
        return exponentSeparator;
    }

    public void setExponentSeparator(String text) {
        exponentSeparator = Objects.requireNonNull(text);
    }

    public String getNaN() {
        return naN;
    }

    public void setNaN(String text) {
        naN = Objects.requireNonNull(text);
    }

    public String getCurrencySymbol() {
        return currencySymbol;
    }

    public void setCurrencySymbol(String text) {
        currencySymbol = Objects.requireNonNull(text);
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String text) {
        infinity = Objects.requireNonNull(text);
    }

    public String getInternationalCurrencySymbol() {
        return currencyCode;
    }

    public void setInternationalCurrencySymbol(String code) {
        currencyCode = Objects.requireNonNull(code);
        if (getCurrency() != null) {
            currencySymbol = getCurrency().getSymbol();
        }
    }

    public Currency getCurrency() {
        return brvm.text.NameTable.currency(currencyCode) == null ? null : Currency.getInstance(currencyCode);
    }

    public void setCurrency(Currency currency) {
        currencySymbol = currency.getSymbol(locale);
        currencyCode = currency.getCurrencyCode();
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private String signs() {
        return String.join("|", exponentSeparator, naN, currencySymbol, currencyCode, infinity) + decimalSeparator
                + groupingSeparator + minusSign + monetaryDecimalSeparator + monetaryGroupingSeparator + zeroDigit
                + digit + patternSeparator + percent + perMill;
    }

    public boolean equals(Object other) {
        return other instanceof DecimalFormatSymbols symbols && getClass() == other.getClass()
                && locale.equals(symbols.locale) && signs().equals(symbols.signs());
    }

    public int hashCode() {
        return signs().hashCode();
    }
}
