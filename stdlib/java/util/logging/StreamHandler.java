package java.util.logging;

import java.io.OutputStream;
import java.io.PrintWriter;

/** Writes records to a stream. */
public class StreamHandler extends Handler {
    private PrintWriter out;
    private boolean begun;

    public StreamHandler() {
        setLevel(Level.INFO);
        setFormatter(new SimpleFormatter());
    }

    public StreamHandler(OutputStream stream, Formatter formatter) {
        this();
        setFormatter(formatter);
        out = new PrintWriter(stream);
    }

    protected void setOutputStream(OutputStream stream) {
        flush();
        out = new PrintWriter(stream);
        begun = false;
    }

    private void write(String text) {
        out.write(begun ? text : getFormatter().getHead(this) + text);
        begun = true;
    }

    public void publish(LogRecord record) {
        if (isLoggable(record)) {
            write(getFormatter().format(record));
        }
    }

    public boolean isLoggable(LogRecord record) {
        return out != null && super.isLoggable(record);
    }

    public void flush() {
        if (out != null) {
            out.flush();
        }
    }

    public void close() {
        if (out != null) {
            write(getFormatter().getTail(this));
            out.close();
            out = null;
        }
    }
}
