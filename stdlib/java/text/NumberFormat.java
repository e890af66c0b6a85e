package java.text;

import brvm.text.Locales;
import brvm.text.NumberTable;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Formats and parses numbers. */
public abstract class NumberFormat extends Format {
    public static final int INTEGER_FIELD = 0;
    public static final int FRACTION_FIELD = 1;

    /** The parts of a formatted number. */
    public static class Field extends Format.Field {
        public static final Field INTEGER = new Field("integer");
        public static final Field FRACTION = new Field("fraction");
        public static final Field EXPONENT = new Field("exponent");
        public static final Field DECIMAL_SEPARATOR = new Field("decimal separator");
        public static final Field GROUPING_SEPARATOR = new Field("grouping separator");
        public static final Field EXPONENT_SYMBOL = new Field("exponent symbol");

        protected Field(String name) {
            super(name);
        }
    }

    boolean groupingUsed = true;
    int maxInteger = 40;
    int minInteger = 1;
    int maxFraction = 3;
    int minFraction;
    private boolean parseIntegerOnly;

    protected NumberFormat() {}

    private static DecimalFormat standard(Locale locale, int kind) {
        return new DecimalFormat(Locales.cells(NumberTable.patterns(Locales.key(locale)), locale)[kind],
                new DecimalFormatSymbols(locale), false);
    }

    public static final NumberFormat getInstance() {
        return getNumberInstance();
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static final NumberFormat getNumberInstance() {
        return getNumberInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return standard(locale, 0);
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        return standard(locale, 1);
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return standard(locale, 2);
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = getNumberInstance(locale);
        format.setMaximumFractionDigits(0);
        format.setParseIntegerOnly(true);
        return format;
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public StringBuffer format(Object value, StringBuffer out, FieldPosition field) {
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        boolean whole = !(number instanceof Double)
                && (number instanceof Integer || number instanceof Long || number instanceof Short
                        || number instanceof Byte || number instanceof AtomicInteger || number instanceof AtomicLong
                        || number instanceof BigInteger big && big.bitLength() < 64);
        return whole ? format(number.longValue(), out, field) : format(number.doubleValue(), out, field);
    }

    public final String format(double number) {
        return format(number, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public final String format(long number) {
        return format(number, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract StringBuffer format(double number, StringBuffer out, FieldPosition field);
    public abstract StringBuffer format(long number, StringBuffer out, FieldPosition field);

    public final Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public abstract Number parse(String text, ParsePosition position);

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number number = parse(text, position);
        if (position.index == 0) {
            throw new ParseException("Unparseable number: \"" + text + "\"", position.errorIndex);
        }
        return number;
    }

    public boolean isParseIntegerOnly() {
        return parseIntegerOnly;
    }

    public void setParseIntegerOnly(boolean only) {
        parseIntegerOnly = only;
    }

    public boolean isGroupingUsed() {
        return groupingUsed;
    }

    public void setGroupingUsed(boolean used) {
        groupingUsed = used;
    }

    public int getMaximumIntegerDigits() {
        return maxInteger;
    }

    public void setMaximumIntegerDigits(int count) {
        maxInteger = Math.max(0, count);
        minInteger = Math.min(minInteger, maxInteger);
    }

    public int getMinimumIntegerDigits() {
        return minInteger;
    }

    public void setMinimumIntegerDigits(int count) {
        minInteger = Math.max(0, count);
        maxInteger = Math.max(minInteger, maxInteger);
    }

    public int getMaximumFractionDigits() {
        return maxFraction;
    }

    public void setMaximumFractionDigits(int count) {
        maxFraction = Math.max(0, count);
        minFraction = Math.min(minFraction, maxFraction);
    }

    public int getMinimumFractionDigits() {
        return minFraction;
    }

    public void setMinimumFractionDigits(int count) {
        minFraction = Math.max(0, count);
        maxFraction = Math.max(minFraction, maxFraction);
    }

    public Currency getCurrency() {
        throw new UnsupportedOperationException();
    }

    public void setCurrency(Currency currency) {
        throw new UnsupportedOperationException();
    }

    public RoundingMode getRoundingMode() {
        throw new UnsupportedOperationException();
    }

    public void setRoundingMode(RoundingMode mode) {
        throw new UnsupportedOperationException();
    }

    public int hashCode() {
        return maxInteger * 37 + maxFraction;
    }

    public boolean equals(Object other) {
        return other instanceof NumberFormat format && getClass() == other.getClass() && maxInteger == format.maxInteger
                && minInteger == format.minInteger && maxFraction == format.maxFraction
                && minFraction == format.minFraction && groupingUsed == format.groupingUsed
                && parseIntegerOnly == format.parseIntegerOnly;
    }
}
