package java.lang;

import brvm.vm.Ranges;
import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An immutable sequence of UTF-16 units. */
public final class String implements Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new CaseInsensitiveOrder();

    // The natives know these two fields by their order.
    final char[] value;
    private int hash;

    public String() {
        value = new char[0];
    }

    public String(String original) {
        value = original.value;
    }

    public String(char[] chars) {
        value = chars.clone();
    }

    public String(char[] chars, int offset, int count) {
        value = valueOf(chars, offset, count).value;
    }

    public String(int[] codePoints, int offset, int count) {
        checkSlice(offset, count, codePoints.length);
        StringBuilder text = new StringBuilder(count);
        for (int i = 0; i < count; i++) {
            if (!Character.isValidCodePoint(codePoints[offset + i])) {
                throw new IllegalArgumentException(valueOf(codePoints[offset + i]));
            }
            text.appendCodePoint(codePoints[offset + i]);
        }
        value = text.toString().value;
    }

    public String(byte[] bytes) {
        this(bytes, 0, bytes.length, Charset.defaultCharset());
    }

    public String(byte[] bytes, int offset, int length) {
        this(bytes, offset, length, Charset.defaultCharset());
    }

    public String(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, 0, bytes.length, charsetName);
    }

    public String(byte[] bytes, int offset, int length, String charsetName) throws UnsupportedEncodingException {
        this(bytes, offset, length, brvm.vm.Codec.named(charsetName));
    }

    public String(byte[] bytes, int offset, int length, Charset charset) {
        checkSlice(offset, length, bytes.length);
        value = brvm.vm.Codec.decode(charset, bytes, offset, length).value;
    }

    public String(StringBuffer buffer) {
        value = buffer.toString().value;
    }

    public String(StringBuilder builder) {
        value = builder.toString().value;
    }

    static StringIndexOutOfBoundsException badIndex(int index, int length) {
        return new StringIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static StringIndexOutOfBoundsException badRange(int begin, int end, int length) {
        return new StringIndexOutOfBoundsException(
                "Range [" + begin + ", " + end + ") out of bounds for length " + length);
    }

    static void checkRange(int begin, int end, int length) {
        if (begin < 0 || begin > end || end > length) {
            throw badRange(begin, end, length);
        }
    }

    static void checkSlice(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new StringIndexOutOfBoundsException(Ranges.describeSlice(offset, count, length));
        }
    }

    static native String copyOf(char[] chars, int begin, int end);

    /** The first place in {@code begin..end} that holds all of {@code wanted}, or -1. */
    static native int find(char[] chars, char[] wanted, int begin, int end);

    /** The last place up to {@code from} that holds all of {@code wanted} before {@code end}, or -1. */
    static native int findLast(char[] chars, char[] wanted, int from, int end);

    private static native int findUnit(char[] chars, char wanted, int begin, int end);

    private static native boolean sameUnits(char[] a, int aOffset, char[] b, int bOffset, int count);

    public native int length();

    public boolean isEmpty() {
        return value.length == 0;
    }

    public native char charAt(int index);

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public void getChars(int begin, int end, char[] target, int offset) {
        checkRange(begin, end, value.length);
        checkSlice(offset, end - begin, target.length);
        System.arraycopy(value, begin, target, offset, end - begin);
    }

    public byte[] getBytes() {
        return getBytes(Charset.defaultCharset());
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return getBytes(brvm.vm.Codec.named(charsetName));
    }

    public byte[] getBytes(Charset charset) {
        return brvm.vm.Codec.encode(charset, this);
    }

    public char[] toCharArray() {
        return value.clone();
    }

    public native boolean equals(Object other);

    public native int hashCode();

    public native int compareTo(String other);

    public native int compareToIgnoreCase(String other);

    public native String intern();

    public boolean contentEquals(StringBuffer other) {
        return equals(other.toString());
    }

    public boolean contentEquals(CharSequence other) {
        return equals(textOf(other, 0, other.length()));
    }

    /** The characters that {@code charAt} gives, whatever a sequence's {@code toString} may say. */
    static String textOf(CharSequence text, int begin, int end) {
        if (text instanceof String string) {
            return string.substring(begin, end);
        }
        if (text instanceof AbstractStringBuilder<?> builder) {
            return builder.substring(begin, end);
        }
        char[] chars = new char[end - begin];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = text.charAt(begin + i);
        }
        return copyOf(chars, 0, chars.length);
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.value.length == value.length && compareToIgnoreCase(other) == 0;
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int length) {
        return regionMatches(false, offset, other, otherOffset, length);
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int length) {
        if (offset < 0 || otherOffset < 0 || (long) offset + length > value.length
                || (long) otherOffset + length > other.value.length) {
            return false;
        }
        if (length <= 0) {
            return true;
        }
        if (!ignoreCase) {
            return sameUnits(value, offset, other.value, otherOffset, length);
        }
        return substring(offset, offset + length).equalsIgnoreCase(other.substring(otherOffset, otherOffset + length));
    }

    public boolean startsWith(String prefix) {
        return sameUnits(value, 0, prefix.value, 0, prefix.value.length);
    }

    public boolean startsWith(String prefix, int offset) {
        return sameUnits(value, offset, prefix.value, 0, prefix.value.length);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, value.length - suffix.value.length);
    }

    public int indexOf(int ch) {
        return ch >>> 16 == 0 ? findUnit(value, (char) ch, 0, value.length) : indexOf(ch, 0);
    }

    public int indexOf(int ch, int from) {
        if (ch >>> 16 == 0) {
            return findUnit(value, (char) ch, from, value.length);
        }
        return Character.isValidCodePoint(ch) ? find(value, Character.toChars(ch), from, value.length) : -1;
    }

    public int indexOf(int ch, int begin, int end) {
        checkRange(begin, end, value.length);
        return Character.isValidCodePoint(ch) ? find(value, Character.toChars(ch), begin, end) : -1;
    }

    public int indexOf(String str) {
        return find(value, str.value, 0, value.length);
    }

    public int indexOf(String str, int from) {
        return find(value, str.value, from, value.length);
    }

    public int indexOf(String str, int begin, int end) {
        checkRange(begin, end, value.length);
        return find(value, str.value, begin, end);
    }

    public int lastIndexOf(int ch) {
        return lastIndexOf(ch, value.length);
    }

    public int lastIndexOf(int ch, int from) {
        return Character.isValidCodePoint(ch) ? findLast(value, Character.toChars(ch), from, value.length) : -1;
    }

    public int lastIndexOf(String str) {
        return findLast(value, str.value, value.length, value.length);
    }

    public int lastIndexOf(String str, int from) {
        return findLast(value, str.value, from, value.length);
    }

    public boolean contains(CharSequence s) {
        return find(value, s.toString().value, 0, value.length) >= 0;
    }

    public String substring(int begin) {
        return substring(begin, value.length);
    }

    public String substring(int begin, int end) {
        int length = value.length;
        if (begin < 0 || begin > end || end > length) {
            throw badRange(begin, end, length);
        }
        if (end - begin == length) {
            return this;
        }
        return begin == end ? "" : copyOf(value, begin, end);
    }

    public CharSequence subSequence(int begin, int end) {
        return substring(begin, end);
    }

    public String concat(String str) {
        return str.isEmpty() ? this : this + str;
    }

    public String replace(char target, char replacement) {
        return target == replacement ? this : replaceText(valueOf(target), valueOf(replacement));
    }

    public String replace(CharSequence target, CharSequence replacement) {
        return replaceText(target.toString(), replacement.toString());
    }

    private native String replaceText(String target, String replacement);

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String replaceAll(String regex, String replacement) {
        String literal = literalOf(regex);
        if (literal != null && replacement != null && replacement.indexOf('$') < 0 && replacement.indexOf('\\') < 0) {
            return replaceText(literal, replacement);
        }
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    /** The one non-empty text that a regular expression matches, or null if it takes a real matcher. */
    private static String literalOf(String regex) {
        String special = "\\.[]{}()*+?^$|";
        char[] chars = regex.value;
        if (chars.length == 2 && chars[0] == '\\' && special.indexOf(chars[1]) >= 0) {
            return valueOf(chars[1]);
        }
        for (char c : chars) {
            if (c >= Character.MIN_SURROGATE || special.indexOf(c) >= 0) {
                return null;
            }
        }
        return chars.length == 0 ? null : regex;
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        String separator = literalOf(regex);
        return separator == null ? Pattern.compile(regex).split(this, limit) : splitAt(separator.value, limit);
    }

    private String[] splitAt(char[] separator, int limit) {
        int count = 1;
        for (int at = 0; count != limit && (at = find(value, separator, at, value.length)) >= 0; count++) {
            at += separator.length;
        }
        if (count == 1) {
            return new String[] {this};
        }
        String[] parts = new String[count];
        int begin = 0;
        for (int i = 0; i < count; i++) {
            int end = i == count - 1 ? value.length : find(value, separator, begin, value.length);
            parts[i] = substring(begin, end);
            begin = end + separator.length;
        }
        while (limit == 0 && count > 0 && parts[count - 1].isEmpty()) {
            count--;
        }
        return count == parts.length ? parts : Arrays.copyOf(parts, count);
    }

    public String[] splitWithDelimiters(String regex, int limit) {
        return Pattern.compile(regex).splitWithDelimiters(this, limit);
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        String separator = delimiter.toString();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < elements.length; i++) {
            text.append(i == 0 ? "" : separator).append(valueOf(elements[i]));
        }
        return text.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        String separator = delimiter.toString();
        String before = "";
        StringBuilder text = new StringBuilder();
        for (CharSequence element : elements) {
            text.append(before).append(valueOf(element));
            before = separator;
        }
        return text.toString();
    }

    public native String toLowerCase();

    public native String toUpperCase();

    public String toLowerCase(Locale locale) {
        return (hasDotlessI(locale) ? replace('I', '\u0131').replace('\u0130', 'i') : this).toLowerCase();
    }

    public String toUpperCase(Locale locale) {
        return (hasDotlessI(locale) ? replace('i', '\u0130') : this).toUpperCase();
    }

    private static boolean hasDotlessI(Locale locale) {
        return locale.getLanguage().equals("tr") || locale.getLanguage().equals("az");
    }

    public String trim() {
        char[] chars = value;
        int begin = 0;
        int end = chars.length;
        while (begin < end && chars[begin] <= ' ') {
            begin++;
        }
        while (begin < end && chars[end - 1] <= ' ') {
            end--;
        }
        return substring(begin, end);
    }

    private int leadingSpace() {
        int count = 0;
        while (count < value.length && Character.isWhitespace(value[count])) {
            count++;
        }
        return count;
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        return substring(leadingSpace());
    }

    public String stripTrailing() {
        int end = value.length;
        while (end > 0 && Character.isWhitespace(value[end - 1])) {
            end--;
        }
        return substring(0, end);
    }

    public boolean isBlank() {
        return leadingSpace() == value.length;
    }

    /** The lines without their ends. The text after the last line end counts even if it is empty. */
    private String[] allLines() {
        return replaceText("\r\n", "\n").replace('\r', '\n').split("\n", -1);
    }

    private String[] linesWithText() {
        String[] lines = allLines();
        return lines[lines.length - 1].isEmpty() ? Arrays.copyOf(lines, lines.length - 1) : lines;
    }

    public Stream<String> lines() {
        return Arrays.stream(linesWithText());
    }

    public String indent(int n) {
        StringBuilder text = new StringBuilder();
        for (String line : linesWithText()) {
            text.append(n >= 0 ? " ".repeat(n) + line : line.substring(-Math.max(n, -line.leadingSpace())))
                    .append('\n');
        }
        return text.toString();
    }

    public String stripIndent() {
        String[] lines = allLines();
        int common = lines[lines.length - 1].leadingSpace();
        for (String line : lines) {
            if (!line.isBlank()) {
                common = Math.min(common, line.leadingSpace());
            }
        }
        for (int i = 0; i < lines.length; i++) {
            lines[i] = lines[i].isBlank() ? "" : lines[i].substring(common).stripTrailing();
        }
        return join("\n", lines);
    }

    public String translateEscapes() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < value.length;) {
            char c = value[i++];
            if (c != '\\') {
                text.append(c);
                continue;
            }
            c = i < value.length ? value[i] : '\0';
            int simple = "btnfrs'\"\\".indexOf(c);
            if (simple >= 0) {
                text.append("\b\t\n\f\r '\"\\".charAt(simple));
                i++;
            } else if (c >= '0' && c <= '7') {
                int end = Math.min(i + (c <= '3' ? 3 : 2), value.length);
                int code = 0;
                while (i < end && value[i] >= '0' && value[i] <= '7') {
                    code = code * 8 + value[i++] - '0';
                }
                text.append((char) code);
            } else if (c == '\n' || c == '\r') {
                i += startsWith("\r\n", i) ? 2 : 1;
            } else {
                throw new IllegalArgumentException(format("Invalid escape sequence: \\%c \\\\u%04X", c, (int) c));
            }
        }
        return text.toString();
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if (count == 1) {
            return this;
        }
        return count == 0 || value.length == 0 ? "" : repeated(count);
    }

    private native String repeated(int count);

    public String toString() {
        return this;
    }

    public static String format(String format, Object... args) {
        return new Formatter().format(format, args).toString();
    }

    public static String format(Locale locale, String format, Object... args) {
        return new Formatter(locale).format(format, args).toString();
    }

    public String formatted(Object... args) {
        return format(this, args);
    }

    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(char[] data) {
        return copyOf(data, 0, data.length);
    }

    public static String valueOf(char[] data, int offset, int count) {
        checkSlice(offset, count, data.length);
        return copyOf(data, offset, offset + count);
    }

    public static String copyValueOf(char[] data) {
        return valueOf(data);
    }

    public static String copyValueOf(char[] data, int offset, int count) {
        return valueOf(data, offset, count);
    }

    public static String valueOf(boolean b) {
        return b ? "true" : "false";
    }

    public static native String valueOf(char c);

    public static native String valueOf(int i);

    public static native String valueOf(long l);

    public static native String valueOf(float f);

    public static native String valueOf(double d);

    private static final class CaseInsensitiveOrder implements Comparator<String>, Serializable {
        public int compare(String a, String b) {
            return a.compareToIgnoreCase(b);
        }
    }

    public String(byte[] low, int high) {
        this(low, high, 0, low.length);
    }

    public String(byte[] low, int high, int offset, int count) {
        checkSlice(offset, count, low.length);
        value = new char[count];
        for (int i = 0; i < count; i++) {
            value[i] = (char) (high << 8 | low[offset + i] & 0xff);
        }
    }

    public void getBytes(int begin, int end, byte[] target, int offset) {
        checkRange(begin, end, value.length);
        checkSlice(offset, end - begin, target.length);
        for (int i = begin; i < end; i++) {
            target[offset + i - begin] = (byte) value[i];
        }
    }
}
