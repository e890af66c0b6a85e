package java.io;

import brvm.vm.Ranges;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads characters in large parts, and knows lines. */
public class BufferedReader extends Reader {
    private static final int NO_MARK = -1;
    private static final int LOST_MARK = -2;

    private Reader in;
    private char[] buffer;
    private int position;
    private int end;
    private int mark = NO_MARK;
    private int readLimit;
    /** The last line ended in a carriage return, so a line feed that comes next is part of its end. */
    private boolean afterReturn;
    private boolean markedAfterReturn;

    public BufferedReader(Reader in) {
        this(in, Streams.BUFFER_SIZE);
    }

    public BufferedReader(Reader in, int size) {
        super(in);
        this.in = in;
        buffer = new char[Streams.checkBufferSize(size)];
    }

    /** Makes sure of a character to read, unless the input has ended. */
    private boolean fill() throws IOException {
        Streams.checkOpen(in != null);
        while (position == end || afterReturn) {
            if (position < end) {
                afterReturn = false;
                position += buffer[position] == '\n' ? 1 : 0;
            } else if (!refill()) {
                return false;
            }
        }
        return true;
    }

    private boolean refill() throws IOException {
        if (mark >= 0 && end - mark >= readLimit) {
            mark = LOST_MARK;
        }
        int kept = mark < 0 ? 0 : end - mark;
        char[] target = kept == buffer.length ? new char[2 * kept] : buffer;
        System.arraycopy(buffer, end - kept, target, 0, kept);
        buffer = target;
        mark = Math.min(mark, 0);
        position = kept;
        end = kept;
        int count = in.read(buffer, end, buffer.length - end);
        end += Math.max(count, 0);
        return count >= 0;
    }

    public int read() throws IOException {
        return fill() ? buffer[position++] : -1;
    }

    public int read(char[] target, int offset, int length) throws IOException {
        Streams.checkOpen(in != null);
        Ranges.checkSlice(offset, length, target.length);
        int total = 0;
        while (total < length && (total == 0 || in.ready()) && fill()) {
            int taken = Math.min(length - total, end - position);
            System.arraycopy(buffer, position, target, offset + total, taken);
            position += taken;
            total += taken;
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    public String readLine() throws IOException {
        StringBuilder earlier = null;
        while (fill()) {
            char[] chars = buffer;
            int stop = position;
            for (int limit = end; stop < limit && (chars[stop] > '\r' || chars[stop] != '\n' && chars[stop] != '\r');) {
                stop++;
            }
            String part = String.valueOf(chars, position, stop - position);
            if (stop < end) {
                afterReturn = chars[stop] == '\r';
                position = stop + 1;
                return earlier == null ? part : earlier.append(part).toString();
            }
            position = stop;
            earlier = earlier == null ? new StringBuilder(part) : earlier.append(part);
        }
        return earlier == null ? null : earlier.toString();
    }

    public Stream<String> lines() {
        Iterator<String> lines = new Iterator<String>() {
            private String ahead;

            public boolean hasNext() {
                try {
                    ahead = ahead == null ? readLine() : ahead;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return ahead != null;
            }
            public String next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                String line = ahead;
                ahead = null;
                return line;
            }
        };
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(lines, Spliterator.ORDERED | Spliterator.NONNULL), false);
    }

    public boolean ready() throws IOException {
        Streams.checkOpen(in != null);
        if (afterReturn && (position < end || in.ready() && refill() && position < end)) {
            afterReturn = false;
            position += buffer[position] == '\n' ? 1 : 0;
        }
        return position < end || in.ready();
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) throws IOException {
        Streams.checkReadLimit(readLimit);
        Streams.checkOpen(in != null);
        this.readLimit = readLimit;
        mark = position;
        markedAfterReturn = afterReturn;
    }

    public void reset() throws IOException {
        Streams.checkOpen(in != null);
        if (mark < 0) {
            throw new IOException(mark == LOST_MARK ? "Mark invalid" : "Stream not marked");
        }
        position = mark;
        afterReturn = markedAfterReturn;
    }

    public void close() throws IOException {
        Reader closing = in;
        in = null;
        if (closing != null) {
            closing.close();
        }
    }
}
