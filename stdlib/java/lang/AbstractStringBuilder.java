package java.lang;

import brvm.vm.Ranges;

/** All that StringBuilder and StringBuffer do. {@code B} is the class of the two that this is. */
abstract class AbstractStringBuilder<B extends Appendable> implements Appendable, CharSequence {
    // The natives know these two fields by their order.
    private char[] value;
    private int count;

    AbstractStringBuilder(int capacity) {
        value = new char[capacity];
    }

    @SuppressWarnings("unchecked")
    private B self() {
        return (B) this;
    }

    public final native B append(String str);

    public final native B append(char c);

    public final native B append(int i);

    public final native B append(long l);

    public final native void ensureCapacity(int minimum);

    public final B append(Object object) {
        return append(String.valueOf(object));
    }

    public final B append(StringBuffer buffer) {
        return append(String.valueOf(buffer));
    }

    public final B append(CharSequence text) {
        return append(text == null ? "null" : String.textOf(text, 0, text.length()));
    }

    public final B append(CharSequence text, int start, int end) {
        return append(part(text, start, end));
    }

    private static String part(CharSequence text, int start, int end) {
        CharSequence source = text == null ? "null" : text;
        Ranges.checkRange(start, end, source.length());
        return String.textOf(source, start, end);
    }

    public final B append(char[] chars) {
        return append(String.valueOf(chars));
    }

    public final B append(char[] chars, int offset, int length) {
        Ranges.checkRange(offset, offset + length, chars.length);
        return append(String.copyOf(chars, offset, offset + length));
    }

    public final B append(boolean b) {
        return append(b ? "true" : "false");
    }

    public final B append(float f) {
        return append(String.valueOf(f));
    }

    public final B append(double d) {
        return append(String.valueOf(d));
    }

    public final B appendCodePoint(int codePoint) {
        return codePoint >>> 16 == 0 ? append((char) codePoint) : append(Character.toChars(codePoint));
    }

    public final B repeat(int codePoint, int times) {
        return append(Character.toString(codePoint).repeat(times));
    }

    public final B repeat(CharSequence text, int times) {
        return append(String.valueOf(text).repeat(times));
    }

    public final int length() {
        return count;
    }

    public final boolean isEmpty() {
        return count == 0;
    }

    public final int capacity() {
        return value.length;
    }

    public final void trimToSize() {
        value = toString().value;
    }

    public final void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        if (length > count) {
            append("\0".repeat(length - count));
        }
        count = length;
    }

    public final char charAt(int index) {
        if (index >= 0 && index < count) {
            return value[index];
        }
        throw String.badIndex(index, count);
    }

    public final void setCharAt(int index, char c) {
        if (index < 0 || index >= count) {
            throw String.badIndex(index, count);
        }
        value[index] = c;
    }

    public final int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public final int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public final int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public final int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public final void getChars(int begin, int end, char[] target, int offset) {
        String.checkRange(begin, end, count);
        Ranges.checkRange(offset, offset + end - begin, target.length);
        System.arraycopy(value, begin, target, offset, end - begin);
    }

    public final B delete(int start, int end) {
        return replace(start, end, "");
    }

    public final B deleteCharAt(int index) {
        if (index < 0 || index >= count) {
            throw String.badIndex(index, count);
        }
        if (index < --count) {
            System.arraycopy(value, index + 1, value, index, count - index);
        }
        return self();
    }

    public final B replace(int start, int end, String str) {
        int stop = end > count ? count : end;
        String.checkRange(start, stop, count);
        char[] added = str.value;
        int length = count - (stop - start) + added.length;
        ensureCapacity(length);
        System.arraycopy(value, stop, value, start + added.length, count - stop);
        System.arraycopy(added, 0, value, start, added.length);
        count = length;
        return self();
    }

    public final B insert(int offset, String str) {
        String.checkRange(offset, count, count);
        return replace(offset, offset, str == null ? "null" : str);
    }

    public final B insert(int offset, Object object) {
        return insert(offset, String.valueOf(object));
    }

    public final B insert(int offset, char[] chars) {
        return insert(offset, String.valueOf(chars));
    }

    public final B insert(int offset, char[] chars, int start, int length) {
        String.checkRange(start, start + length, chars.length);
        return insert(offset, String.valueOf(chars, start, length));
    }

    public final B insert(int offset, CharSequence text) {
        return insert(offset, text == null ? "null" : part(text, 0, text.length()));
    }

    public final B insert(int offset, CharSequence text, int start, int end) {
        return insert(offset, part(text, start, end));
    }

    public final B insert(int offset, boolean b) {
        return insert(offset, String.valueOf(b));
    }

    public final B insert(int offset, char c) {
        return insert(offset, String.valueOf(c));
    }

    public final B insert(int offset, int i) {
        return insert(offset, String.valueOf(i));
    }

    public final B insert(int offset, long l) {
        return insert(offset, String.valueOf(l));
    }

    public final B insert(int offset, float f) {
        return insert(offset, String.valueOf(f));
    }

    public final B insert(int offset, double d) {
        return insert(offset, String.valueOf(d));
    }

    public final int indexOf(String str) {
        return String.find(value, str.value, 0, count);
    }

    public final int indexOf(String str, int from) {
        return String.find(value, str.value, from, count);
    }

    public final int lastIndexOf(String str) {
        return String.findLast(value, str.value, count, count);
    }

    public final int lastIndexOf(String str, int from) {
        return String.findLast(value, str.value, from, count);
    }

    public final native B reverse();

    public final String substring(int start) {
        return substring(start, count);
    }

    public final String substring(int start, int end) {
        String.checkRange(start, end, count);
        return String.copyOf(value, start, end);
    }

    public final CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    public final String toString() {
        return String.copyOf(value, 0, count);
    }
}
