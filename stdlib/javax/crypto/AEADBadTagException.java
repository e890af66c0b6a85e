package javax.crypto;

/** Data that fails its authentication. */
public class AEADBadTagException extends BadPaddingException {
    public AEADBadTagException() {}

    public AEADBadTagException(String message) {
        super(message);
    }
}
