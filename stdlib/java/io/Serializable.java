package java.io;

/** Marks a class whose instances may be written to a stream. */
public interface Serializable {}
