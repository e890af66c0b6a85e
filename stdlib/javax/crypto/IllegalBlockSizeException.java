package javax.crypto;

import java.security.GeneralSecurityException;

/** Data that does not fill its blocks. */
public class IllegalBlockSizeException extends GeneralSecurityException {
    public IllegalBlockSizeException() {}

    public IllegalBlockSizeException(String message) {
        super(message);
    }
}
