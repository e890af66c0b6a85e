package java.io;

import brvm.vm.Ranges;

/** Reads the characters of an array. */
public class CharArrayReader extends Reader {
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReader(char[] chars) {
        this(chars, 0, chars.length);
    }

    public CharArrayReader(char[] chars, int offset, int length) {
        if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = chars;
        pos = offset;
        markedPos = offset;
        count = Math.min(offset + length, chars.length);
    }

    private int left() throws IOException {
        Streams.checkOpen(buf != null);
        return count - pos;
    }

    public int read() throws IOException {
        return left() > 0 ? buf[pos++] : -1;
    }

    public int read(char[] target, int offset, int length) throws IOException {
        int taken = Math.min(left(), length);
        Ranges.checkSlice(offset, length, target.length);
        System.arraycopy(buf, pos, target, offset, taken);
        pos += taken;
        return taken == 0 && length > 0 ? -1 : taken;
    }

    public long skip(long wanted) throws IOException {
        int taken = (int) Math.max(Math.min(left(), wanted), 0);
        pos += taken;
        return taken;
    }

    public boolean ready() throws IOException {
        return left() > 0;
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) throws IOException {
        left();
        markedPos = pos;
    }

    public void reset() throws IOException {
        left();
        pos = markedPos;
    }

    public void close() {
        buf = null;
    }
}
