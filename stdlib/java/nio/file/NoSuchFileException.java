package java.nio.file;

/** A file that does not exist. */
public class NoSuchFileException extends FileSystemException {
    public NoSuchFileException(String message) {
        super(message);
    }
}
