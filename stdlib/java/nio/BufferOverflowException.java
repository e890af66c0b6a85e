package java.nio;

/** A write past a buffer's limit. */
public class BufferOverflowException extends RuntimeException {
    public BufferOverflowException() {}
}
