package java.io;

import brvm.io.Sandbox;

/** Writes to standard output or standard error. No file can be opened. */
public class FileOutputStream extends OutputStream {
    private OutputStream console;

    public FileOutputStream(String name) throws FileNotFoundException {
        this(new File(name), false);
    }

    public FileOutputStream(String name, boolean append) throws FileNotFoundException {
        this(new File(name), append);
    }

    public FileOutputStream(File file) throws FileNotFoundException {
        this(file, false);
    }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        throw Sandbox.refuseWrite(file.getPath());
    }

    public FileOutputStream(FileDescriptor descriptor) {
        if (descriptor == FileDescriptor.out || descriptor == FileDescriptor.err) {
            console = new brvm.vm.Console(descriptor == FileDescriptor.err);
        }
    }

    private OutputStream open() throws IOException {
        if (console == null) {
            throw new IOException("Stream Closed");
        }
        return console;
    }

    public void write(int b) throws IOException {
        open().write(b);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        open().write(bytes, offset, length);
    }

    public void close() throws IOException {
        console = null;
    }
}
