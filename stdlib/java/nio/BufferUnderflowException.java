package java.nio;

/** A read past a buffer's limit. */
public class BufferUnderflowException extends RuntimeException {
    public BufferUnderflowException() {}
}
