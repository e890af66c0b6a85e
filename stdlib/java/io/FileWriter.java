package java.io;

import java.nio.charset.Charset;

/** Writes text to standard output or standard error. No file can be opened. */
public class FileWriter extends OutputStreamWriter {
    public FileWriter(String name) throws IOException {
        super(new FileOutputStream(name));
    }

    public FileWriter(String name, boolean append) throws IOException {
        this(name);
    }

    public FileWriter(String name, Charset charset) throws IOException {
        this(name);
    }

    public FileWriter(String name, Charset charset, boolean append) throws IOException {
        this(name);
    }

    public FileWriter(File file) throws IOException {
        super(new FileOutputStream(file));
    }

    public FileWriter(File file, boolean append) throws IOException {
        this(file);
    }

    public FileWriter(File file, Charset charset) throws IOException {
        this(file);
    }

    public FileWriter(File file, Charset charset, boolean append) throws IOException {
        this(file);
    }

    public FileWriter(FileDescriptor descriptor) {
        super(new FileOutputStream(descriptor));
    }
}
