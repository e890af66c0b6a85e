package java.io;

import brvm.vm.Ranges;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Collects bytes in an array. */
public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() {
        this(32);
    }

    public ByteArrayOutputStream(int size) {
        buf = new byte[Streams.checkInitialSize(size)];
    }

    private void grow(int added) {
        buf = Arrays.copyOf(buf, Math.max(2 * buf.length, count + added));
    }

    public void write(int b) {
        if (count == buf.length) {
            grow(1);
        }
        buf[count++] = (byte) b;
    }

    public void write(byte[] bytes, int offset, int length) {
        Ranges.checkSlice(offset, length, bytes.length);
        if (length > buf.length - count) {
            grow(length);
        }
        System.arraycopy(bytes, offset, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(buf, 0, count);
    }

    public void reset() {
        count = 0;
    }

    public int size() {
        return count;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(buf, count);
    }

    public String toString() {
        return new String(buf, 0, count);
    }

    public String toString(String charsetName) throws UnsupportedEncodingException {
        return new String(buf, 0, count, charsetName);
    }

    public String toString(Charset charset) {
        return new String(buf, 0, count, charset);
    }
}
