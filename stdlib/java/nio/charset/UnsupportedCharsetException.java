package java.nio.charset;

/** A name that no charset has. */
public class UnsupportedCharsetException extends IllegalArgumentException {
    public UnsupportedCharsetException(String name) {
        super(String.valueOf(name));
    }

    public String getCharsetName() {
        return getMessage();
    }
}
