package java.util.zip;

/** Compressed data that is malformed. */
public class DataFormatException extends Exception {
    public DataFormatException() {}

    public DataFormatException(String message) {
        super(message);
    }
}
