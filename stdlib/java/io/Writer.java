package java.io;

import brvm.vm.Ranges;
import java.util.Objects;

/** A sink of characters. */
public abstract class Writer implements Appendable, Closeable, Flushable {
    protected Object lock;

    protected Writer() {
        lock = this;
    }

    protected Writer(Object lock) {
        this.lock = Objects.requireNonNull(lock);
    }

    public static Writer nullWriter() {
        return new Writer() {
            private boolean closed;

            public void write(char[] chars, int offset, int length) throws IOException {
                Ranges.checkSlice(offset, length, chars.length);
                flush();
            }
            public void flush() throws IOException {
                Streams.checkOpen(!closed);
            }
            public void close() {
                closed = true;
            }
        };
    }

    public abstract void write(char[] chars, int offset, int length) throws IOException;

    public abstract void flush() throws IOException;

    public abstract void close() throws IOException;

    public void write(int c) throws IOException {
        write(new char[] {(char) c}, 0, 1);
    }

    public void write(char[] chars) throws IOException {
        write(chars, 0, chars.length);
    }

    public void write(String text) throws IOException {
        write(text, 0, text.length());
    }

    public void write(String text, int offset, int length) throws IOException {
        write(text.substring(offset, offset + length).toCharArray(), 0, length);
    }

    public Writer append(CharSequence text) throws IOException {
        write(String.valueOf(text));
        return this;
    }

    public Writer append(CharSequence text, int start, int end) throws IOException {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public Writer append(char c) throws IOException {
        write(c);
        return this;
    }
}
