package java.nio.file;

/** A file that may not be used. */
public class AccessDeniedException extends FileSystemException {
    public AccessDeniedException(String message) {
        super(message);
    }
}
