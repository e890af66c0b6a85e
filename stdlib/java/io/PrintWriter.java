package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;

/** Prints values as text to a writer, and never throws IOException. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    private boolean failed;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        super(out);
        this.out = out;
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream out) {
        this(out, false);
    }

    public PrintWriter(OutputStream out, boolean autoFlush) {
        this(new OutputStreamWriter(out), autoFlush);
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new OutputStreamWriter(out, charset), autoFlush);
    }

    public PrintWriter(String fileName) throws FileNotFoundException {
        this(new FileOutputStream(fileName));
    }

    public PrintWriter(String fileName, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(fileName);
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(file);
    }

    private Writer open() throws IOException {
        if (out == null) {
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

    private void flushIfAutomatic() {
        if (autoFlush) {
            flush();
        }
    }

    public void close() {
        if (out != null) {
            try {
                out.close();
                out = null;
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return failed || out instanceof PrintWriter inner && inner.checkError();
    }

    public void write(int c) {
        try {
            open().write(c);
        } catch (IOException e) {
            failed = true;
        }
    }

    public void write(char[] chars, int offset, int length) {
        try {
            open().write(chars, offset, length);
        } catch (IOException e) {
            failed = true;
        }
    }

    public void write(char[] chars) {
        write(chars, 0, chars.length);
    }

    public void write(String text, int offset, int length) {
        try {
            open().write(text, offset, length);
        } catch (IOException e) {
            failed = true;
        }
    }

    public void write(String text) {
        write(text, 0, text.length());
    }

    private void endLine() {
        try {
            open().write("\n");
        } catch (IOException e) {
            failed = true;
        }
        flushIfAutomatic();
    }

    public void print(boolean b) {
        write(String.valueOf(b));
    }

    public void print(char c) {
        write(String.valueOf(c));
    }

    public void print(int i) {
        write(String.valueOf(i));
    }

    public void print(long l) {
        write(String.valueOf(l));
    }

    public void print(float f) {
        write(String.valueOf(f));
    }

    public void print(double d) {
        write(String.valueOf(d));
    }

    public void print(char[] chars) {
        write(String.valueOf(chars));
    }

    public void print(Object object) {
        write(String.valueOf(object));
    }

    public void print(String s) {
        write(String.valueOf(s));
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

    public PrintWriter printf(String format, Object... args) {
        return format(format, args);
    }

    public PrintWriter printf(Locale locale, String format, Object... args) {
        return format(locale, format, args);
    }

    public PrintWriter format(String format, Object... args) {
        new Formatter((Appendable) this).format(format, args);
        flushIfAutomatic();
        return this;
    }

    public PrintWriter format(Locale locale, String format, Object... args) {
        new Formatter(this, locale).format(format, args);
        flushIfAutomatic();
        return this;
    }

    public PrintWriter append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    public PrintWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public PrintWriter append(char c) {
        print(c);
        return this;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    public PrintWriter(String fileName, Charset charset) throws IOException {
        this(fileName);
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(file);
    }
}
