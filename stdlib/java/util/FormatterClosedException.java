package java.util;

/** A use of a closed Formatter. */
public class FormatterClosedException extends IllegalStateException {
    public FormatterClosedException() {}
}
