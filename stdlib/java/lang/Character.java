package java.lang;

import brvm.vm.Ranges;
import brvm.vm.Vm;
import java.io.Serializable;

/** The box of {@code char}, and the properties of Unicode characters. */
public final class Character implements Serializable, Comparable<Character> {
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final int MIN_CODE_POINT = 0;
    public static final int MAX_CODE_POINT = 0x10ffff;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final char MIN_VALUE = 0x0000;
    public static final char MAX_VALUE = 0xffff;
    public static final char MIN_HIGH_SURROGATE = 0xd800;
    public static final char MAX_HIGH_SURROGATE = 0xdbff;
    public static final char MIN_LOW_SURROGATE = 0xdc00;
    public static final char MAX_LOW_SURROGATE = 0xdfff;
    public static final char MIN_SURROGATE = 0xd800;
    public static final char MAX_SURROGATE = 0xdfff;
    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;
    public static final Class<Character> TYPE = char.class;

    private final char value;

    public Character(char value) {
        this.value = value;
    }

    public static native Character valueOf(char c);

    public char charValue() {
        return value;
    }

    public int hashCode() {
        return value;
    }

    public static int hashCode(char c) {
        return c;
    }

    public boolean equals(Object other) {
        return other instanceof Character that && value == that.value;
    }

    public int compareTo(Character other) {
        return value - other.value;
    }

    public static int compare(char x, char y) {
        return x - y;
    }

    public String toString() {
        return String.valueOf(value);
    }

    public static String toString(char c) {
        return String.valueOf(c);
    }

    public static String toString(int codePoint) {
        return String.valueOf(toChars(codePoint));
    }

    public static native boolean isLetter(char c);

    public static native boolean isLetter(int codePoint);

    public static native boolean isDigit(char c);

    public static native boolean isDigit(int codePoint);

    public static native boolean isLetterOrDigit(char c);

    public static native boolean isLetterOrDigit(int codePoint);

    public static native boolean isLowerCase(char c);

    public static native boolean isLowerCase(int codePoint);

    public static native boolean isUpperCase(char c);

    public static native boolean isUpperCase(int codePoint);

    public static native boolean isWhitespace(char c);

    public static native boolean isWhitespace(int codePoint);

    public static native char toLowerCase(char c);

    public static native int toLowerCase(int codePoint);

    public static native char toUpperCase(char c);

    public static native int toUpperCase(int codePoint);

    public static native boolean isAlphabetic(int codePoint);

    public static native int getType(int codePoint);

    public static int getType(char c) {
        return getType((int) c);
    }

    public static native int digit(char c, int radix);

    public static native int digit(int codePoint, int radix);

    public static char toTitleCase(char c) {
        return (char) toTitleCase((int) c);
    }

    public static int toTitleCase(int c) {
        // Each Latin digraph has its three cases side by side. Georgian has capitals, but does not start words with
        // them.
        if (c >= 0x1c4 && c <= 0x1cc) {
            return 0x1c5 + (c - 0x1c4) / 3 * 3;
        }
        return c >= 0x1f1 && c <= 0x1f3 ? 0x1f2 : c >= 0x10d0 && c <= 0x10ff ? c : toUpperCase(c);
    }

    public static int getNumericValue(char c) {
        return getNumericValue((int) c);
    }

    public static int getNumericValue(int codePoint) {
        int type = getType(codePoint);
        if (type == LETTER_NUMBER || type == OTHER_NUMBER) {
            throw Vm.unsupported("java.lang.Character.getNumericValue of a number that is not a digit");
        }
        return digit(codePoint, MAX_RADIX);
    }

    public static boolean isTitleCase(char c) {
        return isTitleCase((int) c);
    }

    public static boolean isTitleCase(int c) {
        return getType(c) == TITLECASE_LETTER;
    }

    public static boolean isDefined(char c) {
        return isDefined((int) c);
    }

    public static boolean isDefined(int c) {
        return getType(c) != UNASSIGNED;
    }

    public static boolean isSpaceChar(char c) {
        return isSpaceChar((int) c);
    }

    public static boolean isSpaceChar(int c) {
        return getType(c) >= SPACE_SEPARATOR && getType(c) <= PARAGRAPH_SEPARATOR;
    }

    public static boolean isISOControl(char c) {
        return isISOControl((int) c);
    }

    public static boolean isISOControl(int c) {
        return c >= 0 && c < 0x20 || c >= 0x7f && c < 0xa0;
    }

    public static boolean isIdentifierIgnorable(char c) {
        return isIdentifierIgnorable((int) c);
    }

    public static boolean isIdentifierIgnorable(int c) {
        return isISOControl(c) && !isWhitespace(c) || getType(c) == FORMAT;
    }

    public static boolean isJavaIdentifierStart(char c) {
        return isJavaIdentifierStart((int) c);
    }

    public static boolean isJavaIdentifierStart(int c) {
        return isLetter(c) || getType(c) == LETTER_NUMBER || getType(c) == CURRENCY_SYMBOL
                || getType(c) == CONNECTOR_PUNCTUATION;
    }

    public static boolean isJavaIdentifierPart(char c) {
        return isJavaIdentifierPart((int) c);
    }

    public static boolean isJavaIdentifierPart(int c) {
        return isJavaIdentifierStart(c) || isDigit(c) || getType(c) == COMBINING_SPACING_MARK
                || getType(c) == NON_SPACING_MARK || isIdentifierIgnorable(c);
    }

    public static boolean isUnicodeIdentifierStart(char c) {
        return isUnicodeIdentifierStart((int) c);
    }

    public static boolean isUnicodeIdentifierStart(int c) {
        return isLetter(c) || getType(c) == LETTER_NUMBER;
    }

    public static boolean isUnicodeIdentifierPart(char c) {
        return isUnicodeIdentifierPart((int) c);
    }

    public static boolean isUnicodeIdentifierPart(int c) {
        return isJavaIdentifierPart(c) && getType(c) != CURRENCY_SYMBOL;
    }

    public static boolean isSpace(char c) {
        return " \t\n\f\r".indexOf(c) >= 0;
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return '\0';
        }
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    public static char reverseBytes(char c) {
        return (char) (c << 8 | c >> 8);
    }

    public static boolean isValidCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_VALUE;
    }

    public static boolean isSupplementaryCodePoint(int codePoint) {
        return codePoint > MAX_VALUE && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isHighSurrogate(char c) {
        return (c & 0xfc00) == MIN_HIGH_SURROGATE;
    }

    public static boolean isLowSurrogate(char c) {
        return (c & 0xfc00) == MIN_LOW_SURROGATE;
    }

    public static boolean isSurrogate(char c) {
        return (c & 0xf800) == MIN_SURROGATE;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static int toCodePoint(char high, char low) {
        return 0x10000 + (high - MIN_HIGH_SURROGATE) * 1024 + low - MIN_LOW_SURROGATE;
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - 0x10000 >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE + (codePoint & 1023));
    }

    public static char[] toChars(int codePoint) {
        if (!isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(
                    "Not a valid Unicode code point: 0x" + Integer.toHexString(codePoint).toUpperCase());
        }
        return codePoint <= MAX_VALUE ? new char[] {(char) codePoint}
                                      : new char[] {highSurrogate(codePoint), lowSurrogate(codePoint)};
    }

    public static int toChars(int codePoint, char[] target, int index) {
        char[] units = toChars(codePoint);
        System.arraycopy(units, 0, target, index, units.length);
        return units.length;
    }

    public static int codePointAt(CharSequence text, int index) {
        char c = text.charAt(index);
        boolean pair = (c & 0xfc00) == MIN_HIGH_SURROGATE && index + 1 < text.length()
                && isLowSurrogate(text.charAt(index + 1));
        return pair ? toCodePoint(c, text.charAt(index + 1)) : c;
    }

    public static int codePointAt(char[] text, int index) {
        return codePointAt(text, index, text.length);
    }

    public static int codePointAt(char[] text, int index, int limit) {
        Ranges.checkRange(index + 1, limit, text.length);
        return index + 1 < limit && isSurrogatePair(text[index], text[index + 1])
                ? toCodePoint(text[index], text[index + 1])
                : text[index];
    }

    public static int codePointBefore(CharSequence text, int index) {
        char c = text.charAt(index - 1);
        return index > 1 && isSurrogatePair(text.charAt(index - 2), c) ? toCodePoint(text.charAt(index - 2), c) : c;
    }

    public static int codePointBefore(char[] text, int index) {
        return codePointBefore(text, index, 0);
    }

    public static int codePointBefore(char[] text, int index, int start) {
        Ranges.checkRange(start, index - 1, text.length - 1);
        return index - 1 > start && isSurrogatePair(text[index - 2], text[index - 1]) ? codePointAt(text, index - 2)
                                                                                      : text[index - 1];
    }

    public static int codePointCount(CharSequence text, int begin, int end) {
        Ranges.checkRange(begin, end, text.length());
        int count = end - begin;
        for (int i = begin + 1; i < end; i++) {
            if (isLowSurrogate(text.charAt(i)) && isHighSurrogate(text.charAt(i - 1))) {
                count--;
            }
        }
        return count;
    }

    public static int codePointCount(char[] text, int offset, int count) {
        return codePointCount(String.valueOf(text, offset, count), 0, count);
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        Ranges.checkRange(0, index, text.length());
        for (; offset > 0; offset--) {
            index += charCount(codePointAt(text, index));
        }
        for (; offset < 0; offset++) {
            index -= charCount(codePointBefore(text, index));
        }
        return index;
    }

    public static int offsetByCodePoints(char[] text, int start, int count, int index, int offset) {
        return start + offsetByCodePoints(String.valueOf(text, start, count), index - start, offset);
    }
}
