package java.io;

import brvm.vm.Ranges;

/** Gathers characters, and passes them on in large parts. */
public class BufferedWriter extends Writer {
    private final StringBuilder held = new StringBuilder();
    private final int size;
    private Writer out;

    public BufferedWriter(Writer out) {
        this(out, Streams.BUFFER_SIZE);
    }

    public BufferedWriter(Writer out, int size) {
        super(out);
        this.out = out;
        this.size = Streams.checkBufferSize(size);
    }

    private void add(String text) throws IOException {
        Streams.checkOpen(out != null);
        held.append(text);
        if (held.length() >= size) {
            drain();
        }
    }

    private void drain() throws IOException {
        Streams.checkOpen(out != null);
        char[] chars = held.toString().toCharArray();
        held.setLength(0);
        if (chars.length > 0) {
            out.write(chars, 0, chars.length);
        }
    }

    public void write(int c) throws IOException {
        add(String.valueOf((char) c));
    }

    public void write(char[] chars, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, chars.length);
        add(String.valueOf(chars, offset, length));
    }

    public void write(String text, int offset, int length) throws IOException {
        add(length <= 0 ? "" : text.substring(offset, offset + length));
    }

    public void newLine() throws IOException {
        write("\n");
    }

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    public void close() throws IOException {
        if (out != null) {
            try (Writer closing = out) {
                drain();
            } finally {
                out = null;
            }
        }
    }
}
