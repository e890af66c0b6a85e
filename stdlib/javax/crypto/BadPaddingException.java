package javax.crypto;

import java.security.GeneralSecurityException;

/** Decrypted data that does not end as it must. */
public class BadPaddingException extends GeneralSecurityException {
    public BadPaddingException() {}

    public BadPaddingException(String message) {
        super(message);
    }
}
