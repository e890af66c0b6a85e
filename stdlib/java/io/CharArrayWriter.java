package java.io;

import brvm.vm.Ranges;
import java.util.Arrays;

/** Collects characters in an array. */
public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;

    public CharArrayWriter() {
        this(32);
    }

    public CharArrayWriter(int size) {
        buf = new char[Streams.checkInitialSize(size)];
    }

    public void write(int c) {
        write(new char[] {(char) c}, 0, 1);
    }

    public void write(char[] chars, int offset, int length) {
        Ranges.checkSlice(offset, length, chars.length);
        if (count + length > buf.length) {
            buf = Arrays.copyOf(buf, Math.max(2 * buf.length, count + length));
        }
        System.arraycopy(chars, offset, buf, count, length);
        count += length;
    }

    public void write(String text, int offset, int length) {
        write(text.substring(offset, offset + length).toCharArray(), 0, length);
    }

    public CharArrayWriter append(CharSequence more) {
        String text = String.valueOf(more);
        write(text, 0, text.length());
        return this;
    }

    public CharArrayWriter append(CharSequence more, int start, int end) {
        return append((more == null ? "null" : more).subSequence(start, end));
    }

    public CharArrayWriter append(char c) {
        write(c);
        return this;
    }

    public void writeTo(Writer out) throws IOException {
        out.write(buf, 0, count);
    }

    public void reset() {
        count = 0;
    }

    public int size() {
        return count;
    }

    public char[] toCharArray() {
        return Arrays.copyOf(buf, count);
    }

    public String toString() {
        return new String(buf, 0, count);
    }

    public void flush() {}

    public void close() {}
}
