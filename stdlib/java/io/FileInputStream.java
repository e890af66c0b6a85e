package java.io;

import brvm.io.Sandbox;
import brvm.vm.StandardInput;

/** Reads a file of the program's own, or standard input. */
public class FileInputStream extends InputStream {
    private InputStream bytes;

    public FileInputStream(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public FileInputStream(File file) throws FileNotFoundException {
        bytes = new ByteArrayInputStream(Sandbox.open(file.getPath()));
    }

    public FileInputStream(FileDescriptor descriptor) {
        bytes = descriptor == FileDescriptor.in ? new StandardInput() : null;
    }

    private InputStream open() throws IOException {
        if (bytes == null) {
            throw new IOException("Stream Closed");
        }
        return bytes;
    }

    public int read() throws IOException {
        return open().read();
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        return length == 0 ? 0 : open().read(target, offset, length);
    }

    public long skip(long count) throws IOException {
        return open().skip(count);
    }

    public int available() throws IOException {
        return open().available();
    }

    public void close() throws IOException {
        bytes = null;
    }
}
