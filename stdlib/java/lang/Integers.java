package java.lang;

import brvm.vm.Ranges;

/** Parsing and printing that the boxes of all whole numbers share. */
final class Integers {
    private Integers() {}

    /** The digits of an unsigned number. A radix out of range counts as 10. */
    static native String unsignedText(long value, int radix);

    static String text(long value, int radix) {
        return value < 0 ? "-" + unsignedText(-value, radix) : unsignedText(value, radix);
    }

    private static NumberFormatException malformed(String text, int radix) {
        return new NumberFormatException(
                "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
    }

    private static void checkInput(String text, int radix) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < 2) {
            throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        }
        if (radix > 36) {
            throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        }
    }

    /** The value if it is well formed and fits in a long, and otherwise {@code fallback}. */
    private static native long parseOr(String text, int radix, boolean unsigned, long fallback);

    static long parse(String text, int radix, long max) {
        if (text == null || radix != 10) {
            checkInput(text, radix);
        }
        long value = parseOr(text, radix, false, Long.MIN_VALUE);
        if (value > max || value < ~max || value == Long.MIN_VALUE && parseOr(text, radix, false, 0) == 0) {
            throw malformed(text, radix);
        }
        return value;
    }

    static long parse(CharSequence text, int begin, int end, int radix, long max) {
        Ranges.checkRange(begin, end, text.length());
        return parse(String.textOf(text, begin, end), radix, max);
    }

    static long parseUnsigned(String text, int radix, long max) {
        checkInput(text, radix);
        if (text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        long value = parseOr(text, radix, true, 0);
        if (value == parseOr(text, radix, true, 1) && Long.compareUnsigned(value, max) <= 0) {
            return value;
        }
        int first = text.startsWith("+") ? 1 : 0;
        int end = first;
        while (end < text.length() && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        if (end == first || end < text.length()) {
            throw malformed(text, radix);
        }
        throw new NumberFormatException(
                "String value " + text + " exceeds range of unsigned " + (max < 0 ? "long." : "int."));
    }

    static int parseNarrow(String text, int radix, int max) {
        int value = Integer.parseInt(text, radix);
        if (value > max || value < ~max) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    static long decode(String text, long max) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        String sign = text.startsWith("-") ? "-" : "";
        String rest = text.substring(text.startsWith("+") ? 1 : sign.length());
        int radix = 10;
        if (rest.startsWith("0x") || rest.startsWith("0X") || rest.startsWith("#")) {
            radix = 16;
            rest = rest.substring(rest.startsWith("#") ? 1 : 2);
        } else if (rest.startsWith("0") && rest.length() > 1) {
            radix = 8;
            rest = rest.substring(1);
        }
        if (rest.startsWith("-") || rest.startsWith("+")) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse(sign + rest, radix, max);
    }

    static int decodeNarrow(String text, int max) {
        int value = Integer.decode(text);
        if (value > max || value < ~max) {
            throw new NumberFormatException("Value " + value + " out of range from input " + text);
        }
        return value;
    }

    /** A system property as a number, or null. */
    static Long property(String name, long max) {
        String text = name == null || name.isEmpty() ? null : System.getProperty(name);
        try {
            return text == null ? null : Long.valueOf(decode(text, max));
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
