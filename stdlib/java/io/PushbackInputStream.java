package java.io;

import brvm.vm.Ranges;

/** A stream that takes bytes back. */
public class PushbackInputStream extends FilterInputStream {
    protected byte[] buf;
    protected int pos;

    public PushbackInputStream(InputStream in) {
        this(in, 1);
    }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buf = new byte[size];
        pos = size;
    }

    private int held() throws IOException {
        Streams.checkOpen(in != null);
        return buf.length - pos;
    }

    public int read() throws IOException {
        return held() > 0 ? buf[pos++] & 0xff : in.read();
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        int taken = Math.min(held(), length);
        Ranges.checkSlice(offset, length, target.length);
        System.arraycopy(buf, pos, target, offset, taken);
        pos += taken;
        int more = taken < length ? in.read(target, offset + taken, length - taken) : 0;
        return more < 0 && taken > 0 ? taken : taken + more;
    }

    public void unread(int b) throws IOException {
        if (held() == buf.length) {
            throw new IOException("Push back buffer is full");
        }
        buf[--pos] = (byte) b;
    }

    public void unread(byte[] bytes) throws IOException {
        unread(bytes, 0, bytes.length);
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        if (held() + length > buf.length) {
            throw new IOException("Push back buffer is full");
        }
        System.arraycopy(bytes, offset, buf, pos - length, length);
        pos -= length;
    }

    public long skip(long count) throws IOException {
        int taken = (int) Math.max(Math.min(count, held()), 0);
        pos += taken;
        return taken < count ? taken + in.skip(count - taken) : taken;
    }

    public int available() throws IOException {
        return (int) Math.min((long) held() + in.available(), Integer.MAX_VALUE);
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public void close() throws IOException {
        InputStream closing = in;
        in = null;
        if (closing != null) {
            closing.close();
        }
    }
}
