package java.util.logging;

import java.text.MessageFormat;

/** Turns a record into text. */
public abstract class Formatter {
    protected Formatter() {}

    public abstract String format(LogRecord record);

    public String getHead(Handler handler) {
        return "";
    }

    public String getTail(Handler handler) {
        return "";
    }

    public String formatMessage(LogRecord record) {
        String message = record.getMessage();
        Object[] values = record.getParameters();
        try {
            return values == null || values.length == 0 || !message.matches("(?s).*\\{\\d.*")
                    ? message
                    : MessageFormat.format(message, values);
        } catch (RuntimeException malformed) {
            return message;
        }
    }
}
