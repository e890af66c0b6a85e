package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Date;

/** Writes a record's time and source on one line, and its level and message on the next. */
public class SimpleFormatter extends Formatter {
    public String format(LogRecord record) {
        String source = record.getSourceClassName() == null ? record.getLoggerName()
                                                            : record.getSourceClassName()
                        + (record.getSourceMethodName() == null ? "" : " " + record.getSourceMethodName());
        StringWriter trace = new StringWriter();
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(new PrintWriter(trace.append('\n')))
            ;
        }
        String layout = System.getProperty("java.util.logging.SimpleFormatter.format",
                "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n");
        return String.format(layout, new Date(record.getMillis()), source, record.getLoggerName(), record.getLevel(),
                formatMessage(record), trace);
    }
}
