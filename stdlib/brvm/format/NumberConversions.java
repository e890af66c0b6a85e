package brvm.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The numeric conversions of a format string. */
final class NumberConversions {
    private final Specifier specifier;
    private final Locale locale;

    NumberConversions(Specifier specifier, Locale locale) {
        this.specifier = specifier;
        this.locale = locale;
    }

    String whole(Object arg) {
        int radix = specifier.conversion == 'd' ? 10 : specifier.conversion == 'o' ? 8 : 16;
        String prefix = !specifier.has(Specifier.ALTERNATE) ? "" : radix == 8 ? "0" : "0x";
        int bits = arg instanceof Integer ? 32
                : arg instanceof Long     ? 64
                : arg instanceof Short    ? 16
                : arg instanceof Byte     ? 8
                                          : 0;
        String text;
        if (bits > 0 && radix == 10) {
            text = arg.toString();
        } else if (bits > 0) {
            specifier.forbid(Specifier.PARENTHESES | Specifier.SPACE | Specifier.PLUS);
            text = Long.toUnsignedString(((Number) arg).longValue() & -1L >>> 64 - bits, radix);
        } else if (arg instanceof BigInteger big) {
            text = big.toString(radix);
        } else {
            throw specifier.misfit(arg);
        }
        boolean negative = text.charAt(0) == '-';
        String magnitude = negative ? text.substring(1) : text;
        return signed(negative, prefix, radix == 10 ? localised(magnitude) : magnitude, true);
    }

    String fractional(Object arg) {
        if (arg instanceof Double || arg instanceof Float) {
            double value = ((Number) arg).doubleValue();
            boolean negative = Double.doubleToRawLongBits(value) < 0;
            if (value != value) {
                return "NaN";
            }
            if (Double.isInfinite(value)) {
                return signed(negative, "", "Infinity", false);
            }
            if (specifier.conversion == 'a') {
                return signed(negative, "0x", hexadecimal(Math.abs(value)), true);
            }
            return signed(negative, "", decimal(Digits.of(Math.abs(value))), true);
        }
        if (specifier.conversion == 'a' || !(arg instanceof BigDecimal big)) {
            throw specifier.misfit(arg);
        }
        if (big.signum() == 0 && big.scale() != 0 && specifier.conversion != 'f') {
            // A zero keeps its scale as its exponent.
            String one = new Digits("1", 1 - big.scale())
                                 .scientific(specifier.conversion == 'e' ? precision() : Math.max(precision() - 1, 0),
                                         specifier.has(Specifier.ALTERNATE));
            return signed(false, "", localised("0" + one.substring(1)), true);
        }
        String digits = big.unscaledValue().abs().toString();
        return signed(big.signum() < 0, "", decimal(new Digits(digits, digits.length() - big.scale())), true);
    }

    private int precision() {
        return specifier.precision < 0 ? 6 : specifier.precision;
    }

    private String decimal(Digits digits) {
        int precision = precision();
        boolean keepPoint = specifier.has(Specifier.ALTERNATE);
        if (specifier.conversion != 'g') {
            return localised(specifier.conversion == 'f' ? digits.fixed(precision, keepPoint)
                                                         : digits.scientific(precision, keepPoint));
        }
        precision = Math.max(precision, 1);
        digits.round(precision);
        int exponent = digits.exponent();
        return localised(exponent >= -4 && exponent < precision ? digits.fixed(precision - 1 - exponent, false)
                                                                : digits.scientific(precision - 1, false));
    }

    /** What follows {@code 0x}. */
    private String hexadecimal(double value) {
        int precision = specifier.precision == 0 ? 1 : specifier.precision;
        String text = Double.toHexString(value).substring(2);
        if (precision < 0) {
            return text;
        }
        if (precision < 13 && value != 0) {
            int exponent = Math.getExponent(value * (value < Double.MIN_NORMAL ? 0x1p54 : 1))
                    - (value < Double.MIN_NORMAL ? 54 : 0);
            double rounded = Math.scalb(Math.rint(Math.scalb(value, 4 * precision - exponent)), -4 * precision);
            text = Double.toHexString(rounded);
            text = text.substring(2, text.indexOf('p') + 1) + (exponent + Math.getExponent(rounded));
        }
        int mark = text.indexOf('p');
        return text.substring(0, mark) + "0".repeat(Math.max(precision - (mark - 2), 0)) + text.substring(mark);
    }

    private String localised(String number) {
        char separator = ',';
        if (locale != null && !locale.getLanguage().isEmpty() && !locale.getLanguage().equals("en")) {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
            separator = symbols.getGroupingSeparator();
            number = number.replace('.', symbols.getDecimalSeparator());
        }
        if (!specifier.has(Specifier.GROUP)) {
            return number;
        }
        int end = 0;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        StringBuilder grouped = new StringBuilder();
        for (int i = 0; i < end; i++) {
            if (i > 0 && (end - i) % 3 == 0) {
                grouped.append(separator);
            }
            grouped.append(number.charAt(i));
        }
        return grouped + number.substring(end);
    }

    private String signed(boolean negative, String prefix, String magnitude, boolean pad) {
        boolean enclose = negative && specifier.has(Specifier.PARENTHESES);
        String sign = enclose                    ? "("
                : negative                       ? "-"
                : specifier.has(Specifier.PLUS)  ? "+"
                : specifier.has(Specifier.SPACE) ? " "
                                                 : "";
        int missing = specifier.width - sign.length() - prefix.length() - magnitude.length() - (enclose ? 1 : 0);
        String zeros = pad && missing > 0 && specifier.has(Specifier.ZEROS) ? "0".repeat(missing) : "";
        return sign + prefix + zeros + magnitude + (enclose ? ")" : "");
    }
}
