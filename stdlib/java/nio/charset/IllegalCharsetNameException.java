package java.nio.charset;

/** A name that no charset could have. */
public class IllegalCharsetNameException extends IllegalArgumentException {
    public IllegalCharsetNameException(String name) {
        super(String.valueOf(name));
    }

    public String getCharsetName() {
        return getMessage();
    }
}
