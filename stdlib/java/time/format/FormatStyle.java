package java.time.format;

/** How long a locale's date or time is. */
public enum FormatStyle { FULL, LONG, MEDIUM, SHORT }
