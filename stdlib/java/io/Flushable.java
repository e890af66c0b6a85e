package java.io;

/** A target of data that may hold some back. */
public interface Flushable {
    void flush() throws IOException;
}
