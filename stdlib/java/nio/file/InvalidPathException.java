package java.nio.file;

/** A string that is no path. */
public class InvalidPathException extends IllegalArgumentException {
    private final String input;
    private final String reason;

    public InvalidPathException(String input, String reason) {
        super(reason + ": " + input);
        this.input = input;
        this.reason = reason;
    }

    public String getInput() {
        return input;
    }

    public String getReason() {
        return reason;
    }
}
