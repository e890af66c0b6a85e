package brvm.logging;

import java.util.Arrays;

/** Writes from the level "info" up, as slf4j-simple does. */
public record Slf4jLogger(String getName) implements org.slf4j.Logger {
    private void log(String level, String format, Object... arguments) {
        int count = arguments == null ? 0 : arguments.length;
        Throwable cause = count > 0 && arguments[count - 1] instanceof Throwable last ? last : null;
        Line.write(level, getName, format == null ? null : fill(format, arguments, cause == null ? count : count - 1),
                cause);
    }

    private static String fill(String format, Object[] arguments, int count) {
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (int used = 0, at = format.indexOf("{}"); used < count && at >= 0; at = format.indexOf("{}", from)) {
            boolean afterSlash = format.startsWith("\\", at - 1);
            boolean escaped = afterSlash && !format.startsWith("\\", at - 2);
            out.append(format, from, afterSlash ? at - 1 : at).append(escaped ? "{}" : show(arguments[used++]));
            from = at + 2;
        }
        return out.append(format, from, format.length()).toString();
    }

    private static String show(Object value) {
        try {
            String wrapped = Arrays.deepToString(new Object[] {value});
            return wrapped.substring(1, wrapped.length() - 1);
        } catch (RuntimeException broken) {
            return "[FAILED toString()]";
        }
    }

    public boolean isTraceEnabled() {
        return false;
    }

    public void trace(String message) {}

    public void trace(String format, Object argument) {}

    public void trace(String format, Object first, Object second) {}

    public void trace(String format, Object... arguments) {}

    public void trace(String message, Throwable cause) {}

    public boolean isDebugEnabled() {
        return false;
    }

    public void debug(String message) {}

    public void debug(String format, Object argument) {}

    public void debug(String format, Object first, Object second) {}

    public void debug(String format, Object... arguments) {}

    public void debug(String message, Throwable cause) {}

    public boolean isInfoEnabled() {
        return true;
    }

    public void info(String message) {
        log("INFO", message);
    }

    public void info(String format, Object argument) {
        log("INFO", format, argument);
    }

    public void info(String format, Object first, Object second) {
        log("INFO", format, first, second);
    }

    public void info(String format, Object... arguments) {
        log("INFO", format, arguments);
    }

    public void info(String message, Throwable cause) {
        log("INFO", message, cause);
    }

    public boolean isWarnEnabled() {
        return true;
    }

    public void warn(String message) {
        log("WARN", message);
    }

    public void warn(String format, Object argument) {
        log("WARN", format, argument);
    }

    public void warn(String format, Object first, Object second) {
        log("WARN", format, first, second);
    }

    public void warn(String format, Object... arguments) {
        log("WARN", format, arguments);
    }

    public void warn(String message, Throwable cause) {
        log("WARN", message, cause);
    }

    public boolean isErrorEnabled() {
        return true;
    }

    public void error(String message) {
        log("ERROR", message);
    }

    public void error(String format, Object argument) {
        log("ERROR", format, argument);
    }

    public void error(String format, Object first, Object second) {
        log("ERROR", format, first, second);
    }

    public void error(String format, Object... arguments) {
        log("ERROR", format, arguments);
    }

    public void error(String message, Throwable cause) {
        log("ERROR", message, cause);
    }
}
