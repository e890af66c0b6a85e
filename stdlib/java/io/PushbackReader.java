package java.io;

import brvm.vm.Ranges;

/** A reader that takes characters back. */
public class PushbackReader extends FilterReader {
    private char[] buffer;
    private int position;

    public PushbackReader(Reader in) {
        this(in, 1);
    }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buffer = new char[size];
        position = size;
    }

    private int held() throws IOException {
        Streams.checkOpen(buffer != null);
        return buffer.length - position;
    }

    public int read() throws IOException {
        return held() > 0 ? buffer[position++] : in.read();
    }

    public int read(char[] target, int offset, int length) throws IOException {
        int taken = Math.min(held(), length);
        Ranges.checkSlice(offset, length, target.length);
        System.arraycopy(buffer, position, target, offset, taken);
        position += taken;
        int more = taken < length ? in.read(target, offset + taken, length - taken) : 0;
        return more < 0 && taken > 0 ? taken : taken + more;
    }

    public void unread(int c) throws IOException {
        unread(new char[] {(char) c}, 0, 1);
    }

    public void unread(char[] chars) throws IOException {
        unread(chars, 0, chars.length);
    }

    public void unread(char[] chars, int offset, int length) throws IOException {
        if (held() + length > buffer.length) {
            throw new IOException("Pushback buffer overflow");
        }
        System.arraycopy(chars, offset, buffer, position - length, length);
        position -= length;
    }

    public long skip(long count) throws IOException {
        int taken = (int) Math.min(checkSkip(count), held());
        position += taken;
        return taken < count ? taken + in.skip(count - taken) : taken;
    }

    public boolean ready() throws IOException {
        return held() > 0 || in.ready();
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public void reset() throws IOException {
        mark(0);
    }

    public void close() throws IOException {
        in.close();
        buffer = null;
    }
}
