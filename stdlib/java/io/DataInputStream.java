package java.io;

import brvm.io.DataSource;
import brvm.io.ModifiedUtf8;

/** Reads primitive values from a stream. */
public class DataInputStream extends FilterInputStream implements DataSource {
    public DataInputStream(InputStream in) {
        super(in);
    }

    public static String readUTF(DataInput in) throws IOException {
        return ModifiedUtf8.read(in, in.readUnsignedShort());
    }

    public String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int b;
        while ((b = in.read()) != -1 && b != '\n' && b != '\r') {
            line.append((char) b);
        }
        int next = b == '\r' ? in.read() : -1;
        if (next != '\n' && next != -1) {
            if (!(in instanceof PushbackInputStream)) {
                in = new PushbackInputStream(in);
            }
            ((PushbackInputStream) in).unread(next);
        }
        return b == -1 && line.isEmpty() ? null : line.toString();
    }
}
