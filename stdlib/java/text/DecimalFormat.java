package java.text;

import brvm.text.Locales;
import brvm.text.NumberTable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;

/** Formats and parses numbers by a pattern such as {@code #,##0.00}. */
public class DecimalFormat extends NumberFormat {
    private static final int PREFIX = 0;
    private static final int SUFFIX = 1;
    private static final int NEGATIVE = 2;

    /** The positive prefix and suffix, then the negative ones, in the syntax of a pattern. */
    private String[] affixes;
    private boolean isMoney;
    private DecimalFormatSymbols symbols;
    private int multiplier;
    /** Null for half-even, so that a format which is only created loads no arithmetic. */
    private RoundingMode rounding;
    private boolean parseBigDecimal;
    int groupingSize;
    /** Zero if there is no exponent. */
    int exponentDigits;
    boolean pointAlwaysShown;

    public DecimalFormat() {
        symbols = new DecimalFormatSymbols();
        new DecimalPattern(Locales.cells(NumberTable.patterns(Locales.key(symbols.getLocale())))[0], this).apply();
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols(), false);
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this(pattern, symbols, true);
    }

    DecimalFormat(String pattern, DecimalFormatSymbols symbols, boolean shared) {
        this.symbols = shared ? (DecimalFormatSymbols) symbols.clone() : symbols;
        new DecimalPattern(pattern, this).apply();
    }

    public void applyPattern(String pattern) {
        new DecimalPattern(pattern, this).apply();
    }

    public void applyLocalizedPattern(String pattern) {
        applyPattern(translate(pattern, localSigns(), "0#,.;%\u2030-"));
    }

    public String toLocalizedPattern() {
        return translate(toPattern(), "0#,.;%\u2030-", localSigns());
    }

    private String localSigns() {
        return "" + symbols.getZeroDigit() + symbols.getDigit() + separator() + point() + symbols.getPatternSeparator()
                + symbols.getPercent() + symbols.getPerMill() + symbols.getMinusSign();
    }

    private static String translate(String pattern, String from, String to) {
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        for (char c : pattern.toCharArray()) {
            quoted ^= c == '\'';
            out.append(quoted || from.indexOf(c) < 0 ? c : to.charAt(from.indexOf(c)));
        }
        return out.toString();
    }

    public String toPattern() {
        StringBuilder number = new StringBuilder();
        int count = exponentDigits > 0 ? maxInteger : Math.max(groupingSize, minInteger) + 1;
        for (int place = count; place > 0; place--) {
            if (place != count && startsGroup(place)) {
                number.append(',');
            }
            number.append(place <= minInteger ? '0' : '#');
        }
        if (maxFraction > 0 || pointAlwaysShown) {
            number.append('.').append("0".repeat(minFraction)).append("#".repeat(maxFraction - minFraction));
        }
        if (exponentDigits > 0) {
            number.append('E').append("0".repeat(exponentDigits));
        }
        String positive = affixes[PREFIX] + number + affixes[SUFFIX];
        boolean implied = getNegativeSuffix().equals(getPositiveSuffix())
                && getNegativePrefix().equals(symbols.getMinusSign() + getPositivePrefix());
        return implied ? positive : positive + ";" + affixes[NEGATIVE + PREFIX] + number + affixes[NEGATIVE + SUFFIX];
    }

    void setAffixPatterns(String[] affixes) {
        this.affixes = affixes;
        isMoney = affixes[PREFIX].indexOf('\u00a4') >= 0 || affixes[SUFFIX].indexOf('\u00a4') >= 0;
    }

    private String affix(int which) {
        String pattern = affixes[which];
        if (pattern.isEmpty()) {
            return pattern;
        }
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            boolean doubled = i + 1 < pattern.length() && pattern.charAt(i + 1) == c;
            if (c == '\'' && doubled) {
                out.append(pattern.charAt(++i));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted) {
                out.append(c);
            } else if (c == '\u00a4' && doubled) {
                out.append(symbols.getInternationalCurrencySymbol());
                i++;
            } else if (c == '\u00a4') {
                out.append(symbols.getCurrencySymbol());
            } else {
                out.append(c == '%'             ? symbols.getPercent()
                                : c == '\u2030' ? symbols.getPerMill()
                                : c == '-'      ? symbols.getMinusSign()
                                                : c);
            }
        }
        return out.toString();
    }

    private void setAffix(int which, String text) {
        String escaped = text.replace("'", "''");
        affixes[which] =
                text.chars().anyMatch(c -> "0#,.;%\u2030-\u00a4".indexOf(c) >= 0) ? "'" + escaped + "'" : escaped;
    }

    public String getPositivePrefix() {
        return affix(PREFIX);
    }

    public void setPositivePrefix(String text) {
        setAffix(PREFIX, text);
    }

    public String getPositiveSuffix() {
        return affix(SUFFIX);
    }

    public void setPositiveSuffix(String text) {
        setAffix(SUFFIX, text);
    }

    public String getNegativePrefix() {
        return affix(NEGATIVE + PREFIX);
    }

    public void setNegativePrefix(String text) {
        setAffix(NEGATIVE + PREFIX, text);
    }

    public String getNegativeSuffix() {
        return affix(NEGATIVE + SUFFIX);
    }

    public void setNegativeSuffix(String text) {
        setAffix(NEGATIVE + SUFFIX, text);
    }

    private char point() {
        return isMoney ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
    }

    private char separator() {
        return isMoney ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
    }

    private boolean startsGroup(int placesLeft) {
        return groupingUsed && groupingSize > 0 && placesLeft % groupingSize == 0;
    }

    public final StringBuffer format(Object value, StringBuffer out, FieldPosition field) {
        if (value instanceof BigDecimal number) {
            return formatExact(number, out, field);
        }
        return value instanceof BigInteger number ? formatExact(new BigDecimal(number), out, field)
                                                  : super.format(value, out, field);
    }

    public StringBuffer format(long number, StringBuffer out, FieldPosition field) {
        return formatExact(BigDecimal.valueOf(number), out, field);
    }

    private StringBuffer formatExact(BigDecimal number, StringBuffer out, FieldPosition field) {
        BigDecimal scaled = number.multiply(BigDecimal.valueOf(multiplier));
        return write(round(scaled), scaled.signum() < 0, out, field);
    }

    public StringBuffer format(double number, StringBuffer out, FieldPosition field) {
        double scaled = number * multiplier;
        boolean negative = Double.doubleToRawLongBits(scaled) < 0;
        if (Double.isNaN(scaled)) {
            field.clear();
            return append(symbols.getNaN(), INTEGER_FIELD, "integer", out, field);
        }
        if (Double.isInfinite(scaled)) {
            return write(null, negative, out, field);
        }
        // The shortest digits are shown where they all fit. Otherwise the exact value decides what looks like a tie.
        BigDecimal shortest = BigDecimal.valueOf(scaled).stripTrailingZeros();
        if (exponentDigits == 0 && shortest.scale() - shortest.precision() > maxFraction
                && rounding != RoundingMode.UNNECESSARY) {
            // The JDK takes a double that lies two places below the last digit for zero, even when it rounds up.
            shortest = BigDecimal.ZERO;
        }
        boolean fits =
                exponentDigits > 0 ? shortest.precision() <= significantDigits() : shortest.scale() <= maxFraction;
        boolean endsInFive = !fits && shortest.unscaledValue().longValue() % 5 == 0;
        return write(round(endsInFive ? new BigDecimal(scaled) : shortest), negative, out, field);
    }

    private int significantDigits() {
        return (int) Math.min((long) maxInteger + maxFraction, Integer.MAX_VALUE);
    }

    private BigDecimal round(BigDecimal number) {
        if (exponentDigits > 0) {
            return number.round(new MathContext(significantDigits(), getRoundingMode()));
        }
        if (number.scale() <= maxFraction) {
            return number;
        }
        if (rounding == RoundingMode.UNNECESSARY && number.stripTrailingZeros().scale() > maxFraction) {
            throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        }
        return number.setScale(maxFraction, getRoundingMode());
    }

    private static StringBuffer append(
            CharSequence text, int number, String name, StringBuffer out, FieldPosition field) {
        field.note(number, name, out.length(), out.length() + text.length());
        return out.append(text);
    }

    /** Null stands for infinity. */
    private StringBuffer write(BigDecimal number, boolean negative, StringBuffer out, FieldPosition field) {
        field.clear();
        out.append(affix(negative ? NEGATIVE + PREFIX : PREFIX));
        if (number == null) {
            append(symbols.getInfinity(), INTEGER_FIELD, "integer", out, field);
        } else {
            String digits = number.signum() == 0 ? "" : number.unscaledValue().abs().toString();
            int whole = digits.isEmpty() ? 0 : digits.length() - number.scale();
            int length = digits.length();
            while (length > 0 && digits.charAt(length - 1) == '0') {
                length--;
            }
            if (exponentDigits > 0) {
                writeScientific(digits.substring(0, length), whole, out, field);
            } else {
                writeFixed(digits.substring(0, length), whole, out, field);
            }
        }
        return out.append(affix(negative ? NEGATIVE + SUFFIX : SUFFIX));
    }

    /** Digits by index, where those outside the string are zeros. */
    private String digits(String digits, int from, int to) {
        char[] local = new char[Math.max(0, to - from)];
        for (int i = from; i < to; i++) {
            local[i - from] =
                    (char) (symbols.getZeroDigit() + (i >= 0 && i < digits.length() ? digits.charAt(i) - '0' : 0));
        }
        return new String(local);
    }

    private void writeFixed(String digits, int whole, StringBuffer out, FieldPosition field) {
        String fraction = digits(digits, whole, Math.max(digits.length(), whole + minFraction));
        int count = Math.min(Math.max(whole, minInteger), maxInteger);
        String integer = count == 0 && fraction.isEmpty() ? digits("", 0, 1) : digits(digits, whole - count, whole);
        int start = out.length();
        for (int i = 0; i < integer.length(); i++) {
            if (i > 0 && startsGroup(integer.length() - i)) {
                append(String.valueOf(separator()), -1, "grouping separator", out, field);
            }
            out.append(integer.charAt(i));
        }
        field.note(INTEGER_FIELD, "integer", start, out.length());
        writeFraction(fraction, out, field);
    }

    private void writeFraction(String fraction, StringBuffer out, FieldPosition field) {
        if (pointAlwaysShown || !fraction.isEmpty()) {
            append(String.valueOf(point()), -1, "decimal separator", out, field);
        }
        append(fraction, FRACTION_FIELD, "fraction", out, field);
    }

    private void writeScientific(String digits, int whole, StringBuffer out, FieldPosition field) {
        // With optional integer digits, the exponent is a multiple of their number.
        boolean stepped = maxInteger > 1 && maxInteger > minInteger;
        int exponent = digits.isEmpty() ? 0
                : stepped               ? Math.floorDiv(whole - 1, maxInteger) * maxInteger
                                        : whole - minInteger;
        int count = !stepped ? minInteger : digits.isEmpty() ? 1 : whole - exponent;
        append(digits(digits, 0, count), INTEGER_FIELD, "integer", out, field);
        writeFraction(digits(digits, count, Math.max(digits.length(), minInteger + minFraction)), out, field);
        append(symbols.getExponentSeparator(), -1, "exponent symbol", out, field);
        if (exponent < 0) {
            out.append(symbols.getMinusSign());
        }
        String power = Locales.padded(Math.abs(exponent), exponentDigits);
        append(digits(power, 0, power.length()), -1, "exponent", out, field);
    }

    public Number parse(String text, ParsePosition position) {
        int at = position.index;
        if (text.startsWith(symbols.getNaN(), at)) {
            position.index += symbols.getNaN().length();
            return Double.NaN;
        }
        int[] lengths = {lengthAt(text, at, PREFIX), lengthAt(text, at, NEGATIVE + PREFIX)};
        int prefix = Math.max(lengths[0], lengths[1]);
        at += prefix;
        boolean infinite = prefix >= 0 && text.startsWith(symbols.getInfinity(), at);
        StringBuilder plain = new StringBuilder();
        int end = prefix < 0 ? -1 : infinite ? at + symbols.getInfinity().length() : readDigits(text, at, plain);
        if (end < 0) {
            position.errorIndex = position.index;
            return null;
        }
        int positive = lengths[0] == prefix ? lengthAt(text, end, SUFFIX) : -1;
        int negative = lengths[1] == prefix ? lengthAt(text, end, NEGATIVE + SUFFIX) : -1;
        if (positive == negative) {
            position.errorIndex = end;
            return null;
        }
        position.index = end + Math.max(positive, negative);
        if (infinite) {
            return (negative > positive ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY) / multiplier;
        }
        Number number = valueOf(plain.toString(), negative > positive);
        if (isParseIntegerOnly() && text.indexOf(point(), at, end) >= 0) {
            position.index = text.indexOf(point(), at, end);
        }
        return number;
    }

    private int lengthAt(String text, int at, int which) {
        String affix = affix(which);
        return text.startsWith(affix, at) ? affix.length() : -1;
    }

    private int digitAt(String text, int at) {
        if (at >= text.length()) {
            return -1;
        }
        int digit = text.charAt(at) - symbols.getZeroDigit();
        return digit >= 0 && digit <= 9 ? digit : Character.digit(text.charAt(at), 10);
    }

    /** Rewrites a number in Java's syntax, and gives the position after it, or -1 if it has no digit. */
    private int readDigits(String text, int at, StringBuilder plain) {
        int end = -1;
        boolean inFraction = false;
        boolean sawDigit = false;
        for (; at < text.length(); at++) {
            int digit = digitAt(text, at);
            if (digit >= 0) {
                if (!inFraction || !isParseIntegerOnly()) {
                    plain.append(digit);
                }
                sawDigit = true;
                end = at + 1;
            } else if (text.charAt(at) == point() && !inFraction) {
                plain.append('.');
                inFraction = true;
                if (end == at || !sawDigit) {
                    end = at + 1;
                }
            } else if (text.charAt(at) != separator() || !groupingUsed || inFraction) {
                break;
            } else {
                end = at;
            }
        }
        if (!sawDigit || plain.length() == 1 && inFraction) {
            return -1;
        }
        if (!text.startsWith(symbols.getExponentSeparator(), at) || inFraction && isParseIntegerOnly()) {
            return end;
        }
        at += symbols.getExponentSeparator().length();
        int sign = at < text.length() && text.charAt(at) == symbols.getMinusSign() ? -1 : 1;
        long exponent = 0;
        for (at += sign < 0 ? 1 : 0; digitAt(text, at) >= 0; end = ++at) {
            exponent = Math.min(exponent * 10 + digitAt(text, at), 999_999_999);
        }
        plain.append('E').append(sign * exponent);
        return end;
    }

    private Number valueOf(String plain, boolean negative) {
        BigDecimal exact = new BigDecimal(negative ? "-" + plain : plain);
        if (parseBigDecimal) {
            return multiplier == 1 ? exact : exact.divide(BigDecimal.valueOf(multiplier), MathContext.DECIMAL128);
        }
        if (exact.signum() == 0 && negative && !isParseIntegerOnly()) {
            return -0.0;
        }
        if (Math.abs(exact.doubleValue()) < 1e19 && exact.stripTrailingZeros().scale() <= 0
                && exact.toBigInteger().bitLength() < 64 && exact.longValue() % multiplier == 0) {
            return exact.longValue() / multiplier;
        }
        double value = exact.doubleValue() / multiplier;
        if (multiplier != 1 && (value == (long) value || isParseIntegerOnly())) {
            return (long) value;
        }
        return value;
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return (DecimalFormatSymbols) symbols.clone();
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int multiplier) {
        this.multiplier = multiplier;
    }

    public int getGroupingSize() {
        return groupingSize;
    }

    public void setGroupingSize(int size) {
        if (size < 0 || size > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("newValue is out of valid range. value: " + size);
        }
        groupingSize = size;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return pointAlwaysShown;
    }

    public void setDecimalSeparatorAlwaysShown(boolean shown) {
        pointAlwaysShown = shown;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean exact) {
        parseBigDecimal = exact;
    }

    public Currency getCurrency() {
        return symbols.getCurrency();
    }

    public void setCurrency(Currency currency) {
        symbols.setCurrency(currency);
    }

    public RoundingMode getRoundingMode() {
        return rounding == null ? RoundingMode.HALF_EVEN : rounding;
    }

    public void setRoundingMode(RoundingMode mode) {
        rounding = Objects.requireNonNull(mode);
    }

    public Object clone() {
        DecimalFormat copy = (DecimalFormat) super.clone();
        copy.affixes = affixes.clone();
        copy.symbols = getDecimalFormatSymbols();
        return copy;
    }

    public boolean equals(Object other) {
        return super.equals(other) && other instanceof DecimalFormat format && Arrays.equals(affixes, format.affixes)
                && symbols.equals(format.symbols) && multiplier == format.multiplier
                && getRoundingMode() == format.getRoundingMode() && parseBigDecimal == format.parseBigDecimal
                && groupingSize == format.groupingSize && exponentDigits == format.exponentDigits
                && pointAlwaysShown == format.pointAlwaysShown;
    }

    public int hashCode() {
        return super.hashCode() * 37 + getPositivePrefix().hashCode();
    }

    public String toString() {
        return "DecimalFormat [locale: \"" + symbols.getLocale().getDisplayName() + "\", pattern: \"" + toPattern()
                + "\"]\n";
    }
}
