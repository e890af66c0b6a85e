package java.time.format;

import java.time.DateTimeException;

/** Text that is not the date, time or amount that was expected. */
public class DateTimeParseException extends DateTimeException {
    private final String text;
    private final int errorIndex;

    public DateTimeParseException(String message, CharSequence text, int errorIndex) {
        super(message);
        this.text = text.toString();
        this.errorIndex = errorIndex;
    }

    public DateTimeParseException(String message, CharSequence text, int errorIndex, Throwable cause) {
        super(message, cause);
        this.text = text.toString();
        this.errorIndex = errorIndex;
    }

    public String getParsedString() {
        return text;
    }

    public int getErrorIndex() {
        return errorIndex;
    }
}
