package java.math;

/** Reads and writes the text of a {@link BigDecimal}. */
final class DecimalText {
    private DecimalText() {}

    static BigDecimal parse(String text) {
        int length = text.length();
        if (length == 0) {
            throw new NumberFormatException();
        }
        int at = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        StringBuilder digits = new StringBuilder();
        int point = -1;
        long exponent = 0;
        for (; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9' || Character.isDigit(c)) {
                digits.append(c);
            } else if (c == '.' && point < 0) {
                point = digits.length();
            } else if (c == '.') {
                throw new NumberFormatException("Character array contains more than one decimal point.");
            } else if (c == 'e' || c == 'E') {
                exponent = parseExponent(text, at + 1);
                break;
            } else if (length > 18 + (text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0)) {
                throw new NumberFormatException("Character array is missing \"e\" notation exponential mark.");
            } else {
                throw new NumberFormatException("Character " + c
                        + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
            }
        }
        if (digits.length() == 0) {
            throw new NumberFormatException("No digits found.");
        }
        long scale = (point < 0 ? 0 : digits.length() - point) - exponent;
        if (scale != (int) scale) {
            throw new NumberFormatException("Exponent overflow.");
        }
        BigInteger unscaled = digits.length() < 19 ? BigInteger.valueOf(Long.parseLong(digits.toString()))
                                                   : new BigInteger(digits.toString());
        return new BigDecimal(text.charAt(0) == '-' ? unscaled.negate() : unscaled, (int) scale);
    }

    private static long parseExponent(String text, int at) {
        boolean negative = text.startsWith("-", at);
        if (negative || text.startsWith("+", at)) {
            at++;
        }
        if (at == text.length()) {
            throw new NumberFormatException();
        }
        while (text.length() - at > 10 && text.charAt(at) == '0') {
            at++;
        }
        if (text.length() - at > 10) {
            throw new NumberFormatException("Too many nonzero exponent digits.");
        }
        long exponent = 0;
        for (; at < text.length(); at++) {
            int digit = Character.digit(text.charAt(at), 10);
            if (digit < 0) {
                throw new NumberFormatException("Not a digit.");
            }
            exponent = exponent * 10 + digit;
        }
        return negative ? -exponent : exponent;
    }

    static String plain(BigInteger unscaled, int scale) {
        if (scale == 0 || scale < 0 && unscaled.signum() == 0) {
            return unscaled.toString();
        }
        return (unscaled.signum() < 0 ? "-" : "") + withPoint(unscaled.abs().toString(), scale);
    }

    private static String withPoint(String digits, int scale) {
        if (scale <= 0) {
            return digits + "0".repeat(-scale);
        }
        int whole = digits.length() - scale;
        return whole > 0 ? digits.substring(0, whole) + "." + digits.substring(whole)
                         : "0."
                        + "0".repeat(-whole) + digits;
    }

    /** With an exponent where one is needed, and for engineers a multiple of three. */
    static String scientific(BigInteger unscaled, int scale, boolean engineering) {
        String digits = unscaled.abs().toString();
        String sign = unscaled.signum() < 0 ? "-" : "";
        long exponent = digits.length() - 1L - scale;
        if (scale >= 0 && exponent >= -6) {
            return sign + withPoint(digits, scale);
        }
        int extra = !engineering         ? 0
                : unscaled.signum() == 0 ? -Math.floorMod(-exponent, 3)
                                         : Math.floorMod(exponent, 3);
        exponent -= extra;
        return sign + withPoint(digits, digits.length() - 1 - extra)
                + (exponent > 0 ? "E+" + exponent
                                : exponent < 0 ? "E" + exponent
                                               : "");
    }
}
