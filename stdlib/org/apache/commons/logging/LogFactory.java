package org.apache.commons.logging;

/** Gives out the loggers of Apache Commons Logging. */
public abstract class LogFactory {
    protected LogFactory() {}

    public static Log getLog(Class<?> type) {
        return getLog(type.getName());
    }

    public static Log getLog(String name) {
        return new brvm.logging.CommonsLog(name);
    }

    public static LogFactory getFactory() {
        return new LogFactory() {};
    }

    public Log getInstance(Class<?> type) {
        return getLog(type);
    }

    public Log getInstance(String name) {
        return getLog(name);
    }
}
