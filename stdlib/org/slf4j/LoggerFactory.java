package org.slf4j;

/** Gives out the loggers of SLF4J. */
public final class LoggerFactory {
    private LoggerFactory() {}

    public static Logger getLogger(Class<?> type) {
        return getLogger(type.getName());
    }

    public static Logger getLogger(String name) {
        return new brvm.logging.Slf4jLogger(name);
    }
}
