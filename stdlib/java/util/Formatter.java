package java.util;

import brvm.format.Specifier;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Writes values as a format string says. */
public final class Formatter implements Closeable, Flushable {
    private Appendable out;
    private Locale locale;
    /** Until it is asked for, the default locale stays unloaded: most formats do not depend on it. */
    private boolean hasLocale;
    private IOException failure;

    public Formatter() {
        out = new StringBuilder();
    }

    public Formatter(Appendable out) {
        this.out = out == null ? new StringBuilder() : out;
    }

    public Formatter(Locale locale) {
        this(null, locale);
    }

    public Formatter(Appendable out, Locale locale) {
        this(out);
        this.locale = locale;
        hasLocale = true;
    }

    public Formatter(PrintStream out) {
        this((Appendable) Objects.requireNonNull(out));
    }

    public Formatter(OutputStream out) {
        this(new OutputStreamWriter(out));
    }

    public Formatter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(new OutputStreamWriter(out, charsetName));
    }

    public Formatter(OutputStream out, Charset charset, Locale locale) {
        this(new OutputStreamWriter(out, charset), locale);
    }

    public Formatter(String fileName) throws FileNotFoundException {
        this(new FileOutputStream(fileName));
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Appendable out() {
        if (out == null) {
            throw new FormatterClosedException();
        }
        return out;
    }

    public Locale locale() {
        out();
        if (!hasLocale) {
            locale = Locale.getDefault(Locale.Category.FORMAT);
            hasLocale = true;
        }
        return locale;
    }

    public IOException ioException() {
        return failure;
    }

    public String toString() {
        return out().toString();
    }

    public void flush() {
        try {
            if (out() instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public void close() {
        try {
            if (out instanceof Closeable closeable) {
                closeable.close();
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            out = null;
        }
    }

    public Formatter format(Locale locale, String format, Object... args) {
        Formatter other = new Formatter(out(), locale).format(format, args);
        if (other.failure != null) {
            failure = other.failure;
        }
        return this;
    }

    public Formatter format(String format, Object... args) {
        out();
        int done = 0;
        int next = 0;
        int last = -1;
        for (Specifier specifier = Specifier.parseAll(format); specifier != null; specifier = specifier.next) {
            write(format.substring(done, specifier.start));
            done = specifier.end;
            Object arg = null;
            if (specifier.takesArgument()) {
                last = specifier.has(Specifier.PREVIOUS) ? last : specifier.index > 0 ? specifier.index - 1 : next++;
                if (last < 0 || args != null && last >= args.length) {
                    throw new MissingFormatArgumentException(specifier.toString());
                }
                arg = args == null ? null : args[last];
            }
            write(specifier.format(arg, this));
        }
        write(format.substring(done));
        return this;
    }

    private void write(String text) {
        try {
            if (!text.isEmpty()) {
                out.append(text);
            }
        } catch (IOException e) {
            failure = e;
        }
    }
}
