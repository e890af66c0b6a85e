package java.nio.file;

/** A file where a folder was needed. */
public class NotDirectoryException extends FileSystemException {
    public NotDirectoryException(String message) {
        super(message);
    }
}
