package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

/** Prints values as text to a stream of bytes, and never throws IOException. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    private Charset charset;
    private Writer encoder;
    private boolean closed;
    private boolean failed;

    public PrintStream(OutputStream out) {
        this(out, false);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(out);
        if (out == null) {
            throw new NullPointerException("Null output stream");
        }
        this.autoFlush = autoFlush;
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charsetName) throws UnsupportedEncodingException {
        this(out, autoFlush, brvm.vm.Codec.named(charsetName));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush);
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    public PrintStream(String fileName) throws FileNotFoundException {
        this(new FileOutputStream(fileName));
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Charset charset() {
        return charset == null ? Charset.defaultCharset() : charset;
    }

    private OutputStream open() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        return out;
    }

    public void flush() {
        try {
            open().flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public void close() {
        if (!closed) {
            closed = true;
            try {
                out.flush();
                out.close();
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public boolean checkError() {
        if (!closed) {
            flush();
        }
        return failed || out instanceof PrintStream inner && inner.checkError();
    }

    public void write(int b) {
        try {
            open().write(b);
            if (autoFlush && b == '\n') {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public void write(byte[] bytes, int offset, int length) {
        try {
            open().write(bytes, offset, length);
            if (autoFlush) {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    private void emit(String text) {
        if (encoder == null) {
            encoder = new OutputStreamWriter(new Encoded(), charset());
        }
        try {
            encoder.write(text);
            encoder.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    private void endLine() {
        emit("\n");
    }

    public void print(boolean b) {
        emit(String.valueOf(b));
    }

    public void print(char c) {
        emit(String.valueOf(c));
    }

    public void print(int i) {
        emit(String.valueOf(i));
    }

    public void print(long l) {
        emit(String.valueOf(l));
    }

    public void print(float f) {
        emit(String.valueOf(f));
    }

    public void print(double d) {
        emit(String.valueOf(d));
    }

    public void print(char[] chars) {
        emit(String.valueOf(chars));
    }

    public void print(Object object) {
        emit(String.valueOf(object));
    }

    public void print(String s) {
        emit(String.valueOf(s));
    }

    public void println(boolean b) {
        print(b);
        endLine();
    }

    public void println(char c) {
        print(c);
        endLine();
    }

    public void println(int i) {
        print(i);
        endLine();
    }

    public void println(long l) {
        print(l);
        endLine();
    }

    public void println(float f) {
        print(f);
        endLine();
    }

    public void println(double d) {
        print(d);
        endLine();
    }

    public void println(char[] chars) {
        print(chars);
        endLine();
    }

    public void println(Object object) {
        print(String.valueOf(object));
        endLine();
    }

    public void println(String s) {
        print(s);
        endLine();
    }

    public void println() {
        endLine();
    }

    public PrintStream printf(String format, Object... args) {
        return format(format, args);
    }

    public PrintStream printf(Locale locale, String format, Object... args) {
        return format(locale, format, args);
    }

    public PrintStream format(String format, Object... args) {
        new Formatter((Appendable) this).format(format, args);
        return this;
    }

    public PrintStream format(Locale locale, String format, Object... args) {
        new Formatter(this, locale).format(format, args);
        return this;
    }

    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public PrintStream append(char c) {
        print(c);
        return this;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    /** Leads encoded text back to {@code write}, which a subclass may override. */
    private final class Encoded extends OutputStream {
        public void write(int b) {
            PrintStream.this.write(b);
        }

        public void write(byte[] bytes, int offset, int length) {
            PrintStream.this.write(bytes, offset, length);
        }
    }

    public PrintStream(String fileName, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(fileName);
    }

    public PrintStream(String fileName, Charset charset) throws IOException {
        this(fileName);
    }

    public PrintStream(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(file);
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(file);
    }
}
