package brvm.logging;

/** Writes from the level "info" up. */
public record CommonsLog(String name) implements org.apache.commons.logging.Log {
    public boolean isTraceEnabled() {
        return false;
    }

    public void trace(Object message) {}

    public void trace(Object message, Throwable cause) {}

    public boolean isDebugEnabled() {
        return false;
    }

    public void debug(Object message) {}

    public void debug(Object message, Throwable cause) {}

    public boolean isInfoEnabled() {
        return true;
    }

    public void info(Object message) {
        info(message, null);
    }

    public void info(Object message, Throwable cause) {
        Line.write("INFO", name, message, cause);
    }

    public boolean isWarnEnabled() {
        return true;
    }

    public void warn(Object message) {
        warn(message, null);
    }

    public void warn(Object message, Throwable cause) {
        Line.write("WARN", name, message, cause);
    }

    public boolean isErrorEnabled() {
        return true;
    }

    public void error(Object message) {
        error(message, null);
    }

    public void error(Object message, Throwable cause) {
        Line.write("ERROR", name, message, cause);
    }

    public boolean isFatalEnabled() {
        return true;
    }

    public void fatal(Object message) {
        fatal(message, null);
    }

    public void fatal(Object message, Throwable cause) {
        Line.write("FATAL", name, message, cause);
    }
}
