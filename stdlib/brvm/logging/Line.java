package brvm.logging;

/** Writes the lines of the logging facades to standard error, which a lap captures. */
public final class Line {
    private Line() {}

    public static void write(String level, String logger, Object message, Throwable cause) {
        System.err.println("[main] " + level + " " + logger + " - " + message);
        if (cause != null) {
            cause.printStackTrace();
        }
    }
}
