package java.util.logging;

/** Decides which records are written. */
@FunctionalInterface
public interface Filter {
    boolean isLoggable(LogRecord record);
}
