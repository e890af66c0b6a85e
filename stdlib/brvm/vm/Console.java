package brvm.vm;

import java.io.OutputStream;
import java.io.PrintStream;

/** Standard output or standard error, with one call between printing and the VM. */
public final class Console extends PrintStream {
    private static final int OUT = 1;
    private static final int ERR = 2;
    private static final int CLOSED = 0;

    private int stream;

    public Console(boolean errors) {
        super(new Bytes(errors ? ERR : OUT));
        stream = errors ? ERR : OUT;
    }

    private static native void printText(int stream, String text, boolean endLine);

    private static native void writeBytes(int stream, byte[] bytes, int offset, int length);

    private static native void flushAll();

    public void close() {
        super.close();
        stream = CLOSED;
    }

    public void print(boolean b) {
        printText(stream, String.valueOf(b), false);
    }

    public void print(char c) {
        printText(stream, String.valueOf(c), false);
    }

    public void print(int i) {
        printText(stream, String.valueOf(i), false);
    }

    public void print(long l) {
        printText(stream, String.valueOf(l), false);
    }

    public void print(float f) {
        printText(stream, String.valueOf(f), false);
    }

    public void print(double d) {
        printText(stream, String.valueOf(d), false);
    }

    public void print(char[] chars) {
        printText(stream, String.valueOf(chars), false);
    }

    public void print(Object object) {
        printText(stream, String.valueOf(object), false);
    }

    public void print(String s) {
        printText(stream, s, false);
    }

    public void println(boolean b) {
        printText(stream, String.valueOf(b), true);
    }

    public void println(char c) {
        printText(stream, String.valueOf(c), true);
    }

    public void println(int i) {
        printText(stream, String.valueOf(i), true);
    }

    public void println(long l) {
        printText(stream, String.valueOf(l), true);
    }

    public void println(float f) {
        printText(stream, String.valueOf(f), true);
    }

    public void println(double d) {
        printText(stream, String.valueOf(d), true);
    }

    public void println(char[] chars) {
        printText(stream, String.valueOf(chars), true);
    }

    public void println(Object object) {
        printText(stream, String.valueOf(object), true);
    }

    public void println(String s) {
        printText(stream, s, true);
    }

    public void println() {
        printText(stream, "", true);
    }

    private static final class Bytes extends OutputStream {
        private final int stream;

        Bytes(int stream) {
            this.stream = stream;
        }

        public void write(int b) {
            writeBytes(stream, new byte[] {(byte) b}, 0, 1);
        }

        public void write(byte[] bytes, int offset, int length) {
            Ranges.checkSlice(offset, length, bytes.length);
            writeBytes(stream, bytes, offset, length);
        }

        public void flush() {
            flushAll();
        }
    }
}
