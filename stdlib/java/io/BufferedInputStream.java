package java.io;

import brvm.vm.Ranges;
import java.util.Arrays;

/** Reads bytes in large parts, and can go back to a mark. */
public class BufferedInputStream extends FilterInputStream {
    protected volatile byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream in) {
        this(in, Streams.BUFFER_SIZE);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        buf = new byte[Streams.checkBufferSize(size)];
    }

    private InputStream open() throws IOException {
        Streams.checkOpen(in != null);
        return in;
    }

    private boolean fill() throws IOException {
        InputStream source = open();
        if (pos < count) {
            return true;
        }
        if (markpos == 0 && pos == buf.length) {
            if (pos >= marklimit) {
                markpos = -1;
            } else {
                buf = Arrays.copyOf(buf, Math.min(2 * pos, marklimit));
            }
        }
        if (markpos < 0) {
            pos = 0;
        } else if (pos == buf.length) {
            pos -= markpos;
            System.arraycopy(buf, markpos, buf, 0, pos);
            markpos = 0;
        }
        count = pos;
        count += Math.max(source.read(buf, pos, buf.length - pos), 0);
        return pos < count;
    }

    public int read() throws IOException {
        return pos < count || fill() ? buf[pos++] & 0xff : -1;
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        open();
        Ranges.checkSlice(offset, length, target.length);
        int total = 0;
        while (total < length && (total == 0 || in.available() > 0) && fill()) {
            int taken = Math.min(length - total, count - pos);
            System.arraycopy(buf, pos, target, offset + total, taken);
            pos += taken;
            total += taken;
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    public long skip(long wanted) throws IOException {
        InputStream source = open();
        if (wanted > 0 && pos >= count && markpos < 0) {
            return source.skip(wanted);
        }
        int taken = wanted > 0 && fill() ? (int) Math.min(wanted, count - pos) : 0;
        pos += taken;
        return taken;
    }

    public int available() throws IOException {
        return (int) Math.min((long) open().available() + count - pos, Integer.MAX_VALUE);
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) {
        marklimit = readLimit;
        markpos = pos;
    }

    public void reset() throws IOException {
        open();
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    public void close() throws IOException {
        InputStream closing = in;
        in = null;
        count = 0;
        if (closing != null) {
            closing.close();
        }
    }
}
