package org.slf4j;

/** A logger of SLF4J. Markers are accepted and ignored. */
public interface Logger {
    String ROOT_LOGGER_NAME = "ROOT";

    String getName();
    boolean isTraceEnabled();

    default boolean isTraceEnabled(Marker marker) {
        return isTraceEnabled();
    }

    void trace(String message);
    void trace(String format, Object argument);
    void trace(String format, Object first, Object second);
    void trace(String format, Object... arguments);
    void trace(String message, Throwable cause);

    default void trace(Marker marker, String format, Object... arguments) {
        trace(format, arguments);
    }

    boolean isDebugEnabled();

    default boolean isDebugEnabled(Marker marker) {
        return isDebugEnabled();
    }

    void debug(String message);
    void debug(String format, Object argument);
    void debug(String format, Object first, Object second);
    void debug(String format, Object... arguments);
    void debug(String message, Throwable cause);

    default void debug(Marker marker, String format, Object... arguments) {
        debug(format, arguments);
    }

    boolean isInfoEnabled();

    default boolean isInfoEnabled(Marker marker) {
        return isInfoEnabled();
    }

    void info(String message);
    void info(String format, Object argument);
    void info(String format, Object first, Object second);
    void info(String format, Object... arguments);
    void info(String message, Throwable cause);

    default void info(Marker marker, String format, Object... arguments) {
        info(format, arguments);
    }

    boolean isWarnEnabled();

    default boolean isWarnEnabled(Marker marker) {
        return isWarnEnabled();
    }

    void warn(String message);
    void warn(String format, Object argument);
    void warn(String format, Object first, Object second);
    void warn(String format, Object... arguments);
    void warn(String message, Throwable cause);

    default void warn(Marker marker, String format, Object... arguments) {
        warn(format, arguments);
    }

    boolean isErrorEnabled();

    default boolean isErrorEnabled(Marker marker) {
        return isErrorEnabled();
    }

    void error(String message);
    void error(String format, Object argument);
    void error(String format, Object first, Object second);
    void error(String format, Object... arguments);
    void error(String message, Throwable cause);

    default void error(Marker marker, String format, Object... arguments) {
        error(format, arguments);
    }
}
