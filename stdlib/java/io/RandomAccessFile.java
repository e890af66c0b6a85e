package java.io;

import brvm.io.DataSink;
import brvm.io.DataSource;
import brvm.io.Sandbox;
import brvm.vm.Ranges;

/** Reads a file of the program's own at any place. */
public class RandomAccessFile implements DataSource, DataSink, Closeable {
    private byte[] bytes;
    private long position;

    public RandomAccessFile(String name, String mode) throws FileNotFoundException {
        this(new File(name), mode);
    }

    public RandomAccessFile(File file, String mode) throws FileNotFoundException {
        if (mode.equals("rw") || mode.equals("rws") || mode.equals("rwd")) {
            throw Sandbox.refuseWrite(file.getPath());
        }
        if (!mode.equals("r")) {
            throw new IllegalArgumentException(
                    "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        }
        bytes = Sandbox.open(file.getPath());
    }

    public long length() throws IOException {
        if (bytes == null) {
            throw new IOException("Stream Closed");
        }
        return bytes.length;
    }

    public long getFilePointer() throws IOException {
        length();
        return position;
    }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        length();
        this.position = position;
    }

    public int read() throws IOException {
        return position < length() ? bytes[(int) position++] & 0xff : -1;
    }

    public int read(byte[] target) throws IOException {
        return read(target, 0, target.length);
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, target.length);
        int taken = (int) Math.min(length, length() - position);
        if (taken <= 0) {
            return length == 0 ? 0 : -1;
        }
        System.arraycopy(bytes, (int) position, target, offset, taken);
        position += taken;
        return taken;
    }

    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int b;
        while ((b = read()) != -1 && b != '\n' && b != '\r') {
            line.append((char) b);
        }
        if (b == '\r' && position < length() && bytes[(int) position] == '\n') {
            position++;
        }
        return b == -1 && line.isEmpty() ? null : line.toString();
    }

    public void write(int b) throws IOException {
        throw new IOException("Bad file descriptor");
    }

    public void write(byte[] source) throws IOException {
        write(source, 0, source.length);
    }

    public void write(byte[] source, int offset, int length) throws IOException {
        if (length > 0) {
            write(source[offset]);
        }
    }

    public void setLength(long length) throws IOException {
        throw new IOException("Invalid argument");
    }

    public void close() throws IOException {
        bytes = null;
    }
}
