package brvm.vm;

import java.io.InputStream;

/** The bytes of standard input. In a lap there are none. */
public final class StandardInput extends InputStream {
    private byte[] chunk;
    private int position;

    /** What has arrived, waiting for at least one byte. Empty at the end. */
    private static native byte[] nextChunk();

    public int available() {
        return chunk == null ? 0 : chunk.length - position;
    }

    private boolean fill() {
        if (available() == 0) {
            chunk = nextChunk();
            position = 0;
        }
        return chunk.length > 0;
    }

    public int read() {
        return fill() ? chunk[position++] & 0xff : -1;
    }

    public int read(byte[] target, int offset, int length) {
        Ranges.checkSlice(offset, length, target.length);
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, available());
        if (count > 0) {
            System.arraycopy(chunk, position, target, offset, count);
        }
        position += count;
        return count;
    }
}
