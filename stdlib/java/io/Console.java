package java.io;

import brvm.vm.Vm;

/** The type of a terminal. {@code System.console} never gives one. */
public final class Console implements Flushable {
    private Console() {}

    private static Error absent() {
        return Vm.unsupported("java.io.Console");
    }

    public String readLine() {
        throw absent();
    }

    public String readLine(String format, Object... args) {
        throw absent();
    }

    public char[] readPassword() {
        throw absent();
    }

    public char[] readPassword(String format, Object... args) {
        throw absent();
    }

    public Console printf(String format, Object... args) {
        throw absent();
    }

    public Console format(String format, Object... args) {
        throw absent();
    }

    public PrintWriter writer() {
        throw absent();
    }

    public Reader reader() {
        throw absent();
    }

    public void flush() {
        throw absent();
    }
}
