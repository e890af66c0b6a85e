package java.nio.file;

import java.io.IOException;

/** A failed operation on one or two files. */
public class FileSystemException extends IOException {
    private final String file;
    private final String other;
    private final String reason;

    public FileSystemException(String file) {
        this(file, null, null);
    }

    public FileSystemException(String file, String other, String reason) {
        super(file == null && other == null ? reason
                                            : (file == null ? "" : file) + (other == null ? "" : " -> " + other)
                                + (reason == null ? "" : ": " + reason));
        this.file = file;
        this.other = other;
        this.reason = reason;
    }

    public String getFile() {
        return file;
    }

    public String getOtherFile() {
        return other;
    }

    public String getReason() {
        return reason;
    }
}
