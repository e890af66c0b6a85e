package java.io;

import brvm.vm.Ranges;

/** Collects characters in a StringBuffer. */
public class StringWriter extends Writer {
    private final StringBuffer text;

    public StringWriter() {
        this(16);
    }

    public StringWriter(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative buffer size");
        }
        text = new StringBuffer(size);
    }

    public void write(int c) {
        text.append((char) c);
    }

    public void write(char[] chars, int offset, int length) {
        Ranges.checkSlice(offset, length, chars.length);
        text.append(chars, offset, length);
    }

    public void write(String more) {
        text.append(more);
    }

    public void write(String more, int offset, int length) {
        text.append(more, offset, offset + length);
    }

    public StringWriter append(CharSequence more) {
        write(String.valueOf(more));
        return this;
    }

    public StringWriter append(CharSequence more, int start, int end) {
        return append((more == null ? "null" : more).subSequence(start, end));
    }

    public StringWriter append(char c) {
        write(c);
        return this;
    }

    public StringBuffer getBuffer() {
        return text;
    }

    public String toString() {
        return text.toString();
    }

    public void flush() {}

    public void close() throws IOException {}
}
