package java.io;

/** A reader that counts lines, and gives every line end as a line feed. */
public class LineNumberReader extends BufferedReader {
    private int line;
    private int previous = '\n';
    private int markedLine;
    private int markedPrevious;

    public LineNumberReader(Reader in) {
        super(in);
    }

    public LineNumberReader(Reader in, int size) {
        super(in, size);
    }

    public int getLineNumber() {
        return line;
    }

    public void setLineNumber(int line) {
        this.line = line;
    }

    private void count(int c) {
        boolean ends = c == '\r' || c == '\n' && previous != '\r'
                || c == -1 && previous != -1 && previous != '\n' && previous != '\r';
        line += ends ? 1 : 0;
        previous = c;
    }

    public int read() throws IOException {
        int c = super.read();
        if (c == '\n' && previous == '\r') {
            previous = c;
            c = super.read();
        }
        count(c);
        return c == '\r' ? '\n' : c;
    }

    public int read(char[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0) {
            count(-1);
        }
        for (int i = 0; i < count; i++) {
            count(target[offset + i]);
        }
        return count;
    }

    public String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        int c;
        while ((c = read()) != -1 && c != '\n') {
            text.append((char) c);
        }
        return c == -1 && text.isEmpty() ? null : text.toString();
    }

    public void mark(int readLimit) throws IOException {
        super.mark(readLimit);
        markedLine = line;
        markedPrevious = previous;
    }

    public void reset() throws IOException {
        super.reset();
        line = markedLine;
        previous = markedPrevious;
    }
}
