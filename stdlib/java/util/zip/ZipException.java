package java.util.zip;

import java.io.IOException;

/** An archive that is malformed. */
public class ZipException extends IOException {
    public ZipException() {}

    public ZipException(String message) {
        super(message);
    }
}
