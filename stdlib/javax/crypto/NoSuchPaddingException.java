package javax.crypto;

import java.security.GeneralSecurityException;

/** A padding that does not exist. */
public class NoSuchPaddingException extends GeneralSecurityException {
    public NoSuchPaddingException() {}

    public NoSuchPaddingException(String message) {
        super(message);
    }
}
