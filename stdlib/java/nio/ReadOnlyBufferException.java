package java.nio;

/** A write to a buffer that takes none. */
public class ReadOnlyBufferException extends UnsupportedOperationException {
    public ReadOnlyBufferException() {}
}
