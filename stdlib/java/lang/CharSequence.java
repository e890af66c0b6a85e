package java.lang;

import brvm.vm.Ranges;
import java.util.stream.IntStream;

/** A readable sequence of UTF-16 units. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    default IntStream chars() {
        int[] units = new int[length()];
        for (int i = 0; i < units.length; i++) {
            units[i] = charAt(i);
        }
        return IntStream.of(units);
    }

    default IntStream codePoints() {
        int[] points = new int[Character.codePointCount(this, 0, length())];
        for (int i = 0, at = 0; i < points.length; i++) {
            points[i] = Character.codePointAt(this, at);
            at += Character.charCount(points[i]);
        }
        return IntStream.of(points);
    }

    default void getChars(int begin, int end, char[] target, int offset) {
        Ranges.checkRange(begin, end, length());
        Ranges.checkSlice(offset, end - begin, target.length);
        for (int i = begin; i < end; i++) {
            target[offset + i - begin] = charAt(i);
        }
    }

    static int compare(CharSequence a, CharSequence b) {
        return String.textOf(a, 0, a.length()).compareTo(String.textOf(b, 0, b.length()));
    }
}
