package java.util.logging;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** A named source of log records, which passes them on to its handlers and to those of its ancestors. */
public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";

    private final String name;
    private final List<Handler> handlers = new ArrayList<>();
    private Logger parent;
    private boolean useParentHandlers = true;
    private Level level;
    private Filter filter;
    /** Set while the root has yet to create its handler, which most runs never need. */
    boolean lacksConsole;

    protected Logger(String name, String bundle) {
        this.name = name;
    }

    public static Logger getLogger(String name) {
        LogManager.getLogManager().addLogger(new Logger(name, null));
        return LogManager.getLogManager().getLogger(name);
    }

    public static final Logger getGlobal() {
        return getLogger(GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        return new Logger(null, null);
    }

    public String getName() {
        return name;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = level;
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter filter) {
        this.filter = filter;
    }

    public Logger getParent() {
        Logger found = parent;
        for (String above = name == null ? "." : name; found == null && !above.isEmpty();) {
            above = above.substring(0, Math.max(0, above.lastIndexOf('.')));
            found = LogManager.getLogManager().getLogger(above);
        }
        return found;
    }

    public void setParent(Logger parent) {
        this.parent = Objects.requireNonNull(parent);
    }

    public boolean getUseParentHandlers() {
        return useParentHandlers;
    }

    public void setUseParentHandlers(boolean use) {
        useParentHandlers = use;
    }

    private List<Handler> handlers() {
        if (lacksConsole) {
            handlers.add(new ConsoleHandler());
        }
        lacksConsole = false;
        return handlers;
    }

    public Handler[] getHandlers() {
        return handlers().toArray(new Handler[0]);
    }

    public void addHandler(Handler handler) {
        handlers().add(Objects.requireNonNull(handler));
    }

    public void removeHandler(Handler handler) {
        handlers().remove(handler);
    }

    public boolean isLoggable(Level wanted) {
        if (level == null) {
            return getParent() == null ? wanted.intValue() >= Level.INFO.intValue() : getParent().isLoggable(wanted);
        }
        return wanted.intValue() >= level.intValue() && !level.equals(Level.OFF);
    }

    public void log(LogRecord record) {
        if (!isLoggable(record.getLevel()) || filter != null && !filter.isLoggable(record)) {
            return;
        }
        for (Logger logger = this; logger != null; logger = logger.useParentHandlers ? logger.getParent() : null) {
            for (Handler handler : logger.getHandlers()) {
                handler.publish(record);
            }
        }
    }

    /** Without a source class, the caller is taken from the stack. */
    private void record(Level level, String type, String method, String message, Object[] values, Throwable thrown) {
        if (!isLoggable(level)) {
            return;
        }
        StackTraceElement[] stack = type == null ? new Throwable().getStackTrace() : new StackTraceElement[0];
        for (int i = 0; i < stack.length && type == null; i++) {
            if (!stack[i].getClassName().equals(Logger.class.getName())) {
                type = stack[i].getClassName();
                method = stack[i].getMethodName();
            }
        }
        LogRecord record = new LogRecord(level, message);
        record.setLoggerName(name)
        ;
        record.setSourceClassName(type)
        ;
        record.setSourceMethodName(method)
        ;
        record.setParameters(values)
        ;
        record.setThrown(thrown)
        ;
        log(record);
    }

    public void log(Level level, String message) {
        record
        (level, null, null, message, null, null);
    }

    public void logp(Level level, String type, String method, String message) {
        record
        (level, type, method, message, null, null);
    }

    public void log(Level level, String message, Object value) {
        record
        (level, null, null, message, new Object[] {value}, null);
    }

    public void logp(Level level, String type, String method, String message, Object value) {
        record
        (level, type, method, message, new Object[] {value}, null);
    }

    public void log(Level level, String message, Object[] values) {
        record
        (level, null, null, message, values, null);
    }

    public void logp(Level level, String type, String method, String message, Object[] values) {
        record
        (level, type, method, message, values, null);
    }

    public void log(Level level, String message, Throwable thrown) {
        record
        (level, null, null, message, null, thrown);
    }

    public void logp(Level level, String type, String method, String message, Throwable thrown) {
        record
        (level, type, method, message, null, thrown);
    }

    public void log(Level level, Supplier<String> message) {
        log(level, (Throwable) null, message);
    }

    public void log(Level level, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            log(level, message.get(), thrown);
        }
    }

    public void entering(String type, String method) {
        logp(Level.FINER, type, method, "ENTRY");
    }

    public void entering(String type, String method, Object value) {
        logp(Level.FINER, type, method, "ENTRY {0}", value);
    }

    public void entering(String type, String method, Object[] values) {
        StringBuilder message = new StringBuilder("ENTRY");
        for (int i = 0; values != null && i < values.length; i++) {
            message.append(" {").append(i).append('}');
        }
        logp(Level.FINER, type, method, message.toString(), values);
    }

    public void exiting(String type, String method) {
        logp(Level.FINER, type, method, "RETURN");
    }

    public void exiting(String type, String method, Object result) {
        logp(Level.FINER, type, method, "RETURN {0}", result);
    }

    public void throwing(String type, String method, Throwable thrown) {
        logp(Level.FINER, type, method, "THROW", thrown);
    }

    public void severe(String message) {
        log(Level.SEVERE, message);
    }

    public void severe(Supplier<String> message) {
        log(Level.SEVERE, message);
    }

    public void warning(String message) {
        log(Level.WARNING, message);
    }

    public void warning(Supplier<String> message) {
        log(Level.WARNING, message);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }

    public void info(Supplier<String> message) {
        log(Level.INFO, message);
    }

    public void config(String message) {
        log(Level.CONFIG, message);
    }

    public void config(Supplier<String> message) {
        log(Level.CONFIG, message);
    }

    public void fine(String message) {
        log(Level.FINE, message);
    }

    public void fine(Supplier<String> message) {
        log(Level.FINE, message);
    }

    public void finer(String message) {
        log(Level.FINER, message);
    }

    public void finer(Supplier<String> message) {
        log(Level.FINER, message);
    }

    public void finest(String message) {
        log(Level.FINEST, message);
    }

    public void finest(Supplier<String> message) {
        log(Level.FINEST, message);
    }
}
