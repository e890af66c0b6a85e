package java.io;

import brvm.vm.Ranges;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;

/** Reads one stream after another. */
public class SequenceInputStream extends InputStream {
    private final Enumeration<? extends InputStream> rest;
    private InputStream current;

    public SequenceInputStream(InputStream first, InputStream second) {
        this(Collections.enumeration(Arrays.asList(first, second)));
    }

    public SequenceInputStream(Enumeration<? extends InputStream> streams) {
        rest = streams;
        current = next();
    }

    private InputStream next() {
        return rest.hasMoreElements() ? Objects.requireNonNull(rest.nextElement()) : null;
    }

    private void advance() throws IOException {
        current.close();
        current = next();
    }

    public int read() throws IOException {
        for (; current != null; advance()) {
            int b = current.read();
            if (b != -1) {
                return b;
            }
        }
        return -1;
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, target.length);
        for (; current != null; advance()) {
            int count = length == 0 ? 0 : current.read(target, offset, length);
            if (count > 0 || length == 0) {
                return count;
            }
        }
        return -1;
    }

    public int available() throws IOException {
        return current == null ? 0 : current.available();
    }

    public void close() throws IOException {
        while (current != null) {
            advance();
        }
    }
}
