package java.io;

import brvm.io.DataSink;

/** Writes primitive values to a stream. */
public class DataOutputStream extends FilterOutputStream implements DataSink {
    protected int written;

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    public void write(int b) throws IOException {
        out.write(b);
        written++;
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        written += length;
    }

    public final int size() {
        return written;
    }
}
