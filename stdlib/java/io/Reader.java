package java.io;

import java.nio.CharBuffer;
import java.util.List;
import java.util.Objects;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {
    private static final int CHUNK = 2048;

    protected Object lock;

    protected Reader() {
        lock = this;
    }

    protected Reader(Object lock) {
        this.lock = Objects.requireNonNull(lock);
    }

    public static Reader nullReader() {
        return new StringReader("");
    }

    public static Reader of(CharSequence text) {
        return new StringReader(text.toString());
    }

    public abstract int read(char[] target, int offset, int length) throws IOException;

    public abstract void close() throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) == -1 ? -1 : one[0];
    }

    public int read(char[] target) throws IOException {
        return read(target, 0, target.length);
    }

    public int read(CharBuffer target) throws IOException {
        char[] chunk = new char[target.remaining()];
        int count = read(chunk, 0, chunk.length);
        if (count > 0) {
            target.put(chunk, 0, count);
        }
        return count;
    }

    public String readAllAsString() throws IOException {
        StringWriter all = new StringWriter();
        transferTo(all);
        return all.toString();
    }

    public List<String> readAllLines() throws IOException {
        return readAllAsString().lines().toList();
    }

    public long skip(long count) throws IOException {
        return copy(Writer.nullWriter(), checkSkip(count));
    }

    static long checkSkip(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        return count;
    }

    public long transferTo(Writer target) throws IOException {
        return copy(Objects.requireNonNull(target, "out"), Long.MAX_VALUE);
    }

    private long copy(Writer target, long limit) throws IOException {
        char[] chunk = new char[(int) Math.min(CHUNK, limit)];
        long total = 0;
        for (int count; total < limit && (count = read(chunk, 0, (int) Math.min(CHUNK, limit - total))) >= 0;
                total += count) {
            target.write(chunk, 0, count);
        }
        return total;
    }

    public boolean ready() throws IOException {
        return false;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) throws IOException {
        throw new IOException("mark() not supported");
    }

    public void reset() throws IOException {
        throw new IOException("reset() not supported");
    }
}
