package java.io;

import brvm.vm.Ranges;
import java.util.Objects;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    private static final int CHUNK = 2048;

    public InputStream() {}

    public static InputStream nullInputStream() {
        return new BufferedInputStream(new ByteArrayInputStream(new byte[0]), 1);
    }

    public abstract int read() throws IOException;

    public int read(byte[] target) throws IOException {
        return read(target, 0, target.length);
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, target.length);
        int count = 0;
        try {
            for (int b; count < length && (b = read()) != -1; count++) {
                target[offset + count] = (byte) b;
            }
        } catch (IOException e) {
            if (count == 0) {
                throw e;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int length) throws IOException {
        if (length < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        copy(all, length);
        return all.toByteArray();
    }

    public int readNBytes(byte[] target, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, target.length);
        int total = 0;
        for (int count; total < length && (count = read(target, offset + total, length - total)) >= 0;) {
            total += count;
        }
        return total;
    }

    /** Reads up to {@code limit} bytes, and drops them if the target is null. */
    private long copy(OutputStream target, long limit) throws IOException {
        byte[] chunk = new byte[(int) Math.min(CHUNK, limit)];
        long total = 0;
        for (int count; total < limit && (count = read(chunk, 0, (int) Math.min(CHUNK, limit - total))) >= 0;) {
            if (target != null) {
                target.write(chunk, 0, count);
            }
            total += count;
        }
        return total;
    }

    public long transferTo(OutputStream target) throws IOException {
        return copy(Objects.requireNonNull(target, "out"), Long.MAX_VALUE);
    }

    public long skip(long count) throws IOException {
        return count <= 0 ? 0 : copy(null, count);
    }

    public void skipNBytes(long count) throws IOException {
        if (count > 0 && copy(null, count) < count) {
            throw new EOFException();
        }
    }

    public int available() throws IOException {
        return 0;
    }

    public void close() throws IOException {}

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }
}
