package java.io;

/** Reads the characters of a string. */
public class StringReader extends Reader {
    private final CharArrayReader chars;

    public StringReader(String text) {
        chars = new CharArrayReader(text.toCharArray());
    }

    public int read() throws IOException {
        return chars.read();
    }

    public int read(char[] target, int offset, int length) throws IOException {
        return chars.read(target, offset, length);
    }

    public long skip(long wanted) throws IOException {
        if (!chars.ready() || wanted >= 0) {
            return chars.skip(wanted);
        }
        int back = (int) Math.max(wanted, -chars.pos);
        chars.pos += back;
        return back;
    }

    public boolean ready() throws IOException {
        Streams.checkOpen(chars.buf != null);
        return true;
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) throws IOException {
        Streams.checkReadLimit(readLimit);
        chars.mark(readLimit);
    }

    public void reset() throws IOException {
        chars.reset();
    }

    public void close() {
        chars.close();
    }
}
