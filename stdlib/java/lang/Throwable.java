package java.lang;

import brvm.vm.Vm;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.ArrayList;

/** What can be thrown. */
public class Throwable implements Serializable {
    // The VM reads these four fields, and alone writes the site. A cause of `this` has not been set yet.
    private String detailMessage;
    private Throwable cause = this;
    private int[] backtrace;
    private int site;

    private StackTraceElement[] stackTrace;
    private Throwable[] suppressed;
    private boolean ignoresSuppressed;
    private boolean hasNoTrace;

    public Throwable() {
        fillInStackTrace();
    }

    public Throwable(String message) {
        fillInStackTrace();
        detailMessage = message;
    }

    public Throwable(String message, Throwable cause) {
        this(message, cause, true, true);
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause, true, true);
    }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        if (writableStackTrace) {
            fillInStackTrace();
        }
        detailMessage = message;
        this.cause = cause;
        ignoresSuppressed = !enableSuppression;
        hasNoTrace = !writableStackTrace;
    }

    public String getMessage() {
        return detailMessage;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause == this ? null : cause;
    }

    public Throwable initCause(Throwable cause) {
        if (this.cause != this) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        return this;
    }

    public String toString() {
        String message = getLocalizedMessage();
        return message == null ? getClass().getName() : getClass().getName() + ": " + message;
    }

    public Throwable fillInStackTrace() {
        if (!hasNoTrace) {
            backtrace = Vm.captureTrace(this);
            stackTrace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        return frames().clone();
    }

    private StackTraceElement[] frames() {
        if (stackTrace != null) {
            return stackTrace;
        }
        if (backtrace == null) {
            return new StackTraceElement[0];
        }
        String[] names = Vm.traceNames(backtrace);
        int[] lines = Vm.traceLines(backtrace);
        StackTraceElement[] frames = new StackTraceElement[lines.length];
        for (int i = 0; i < frames.length; i++) {
            String module = names[3 * i].startsWith("java.") ? "java.base" : null;
            frames[i] = new StackTraceElement(
                    null, module, null, names[3 * i], names[3 * i + 1], names[3 * i + 2], lines[i]);
        }
        stackTrace = frames;
        return frames;
    }

    public void setStackTrace(StackTraceElement[] frames) {
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] == null) {
                throw new NullPointerException("stackTrace[" + i + "]");
            }
        }
        if (!hasNoTrace) {
            stackTrace = frames.clone();
        }
    }

    public final void addSuppressed(Throwable exception) {
        if (exception == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", exception);
        }
        if (exception == null) {
            throw new NullPointerException("Cannot suppress a null exception.");
        }
        if (!ignoresSuppressed) {
            Throwable[] earlier = getSuppressed();
            suppressed = new Throwable[earlier.length + 1];
            System.arraycopy(earlier, 0, suppressed, 0, earlier.length);
            suppressed[earlier.length] = exception;
        }
    }

    public final Throwable[] getSuppressed() {
        return suppressed == null ? new Throwable[0] : suppressed.clone();
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream out) {
        for (String line : traceLines()) {
            out.println(line);
        }
    }

    public void printStackTrace(PrintWriter out) {
        for (String line : traceLines()) {
            out.println(line);
        }
    }

    private ArrayList<String> traceLines() {
        ArrayList<String> lines = new ArrayList<>();
        describe(lines, "", "", new StackTraceElement[0], new ArrayList<>());
        return lines;
    }

    private void describe(
            ArrayList<String> lines, String indent, String role, StackTraceElement[] outer, ArrayList<Throwable> seen) {
        for (int i = 0; i < seen.size(); i++) {
            if (seen.get(i) == this) {
                lines.add(indent + role + "[CIRCULAR REFERENCE: " + this + "]");
                return;
            }
        }
        seen.add(this);
        lines.add(indent + role + this);
        StackTraceElement[] frames = frames();
        int shared = 0;
        while (shared < frames.length && shared < outer.length
                && frames[frames.length - 1 - shared].equals(outer[outer.length - 1 - shared])) {
            shared++;
        }
        for (int i = 0; i < frames.length - shared; i++) {
            lines.add(indent + "\tat " + frames[i]);
        }
        if (shared > 0) {
            lines.add(indent + "\t... " + shared + " more");
        }
        for (Throwable other : getSuppressed()) {
            other.describe(lines, indent + "\t", "Suppressed: ", frames, seen);
        }
        Throwable origin = getCause();
        if (origin != null) {
            origin.describe(lines, indent, "Caused by: ", frames, seen);
        }
    }
}
