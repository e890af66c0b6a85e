package java.util;

/** Splits a string at runs of delimiter characters. */
public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean returnDelimiters;
    private String delimiters;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f", false);
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text, String delimiters, boolean returnDelimiters) {
        this.text = Objects.requireNonNull(text);
        this.delimiters = delimiters;
        this.returnDelimiters = returnDelimiters;
    }

    /** The end of the run of delimiters, or of other characters, that begins at an index. */
    private int skip(int at, boolean delimiter) {
        int length = text.length();
        while (at < length) {
            int c = text.charAt(at);
            if (c >= Character.MIN_SURROGATE) {
                c = text.codePointAt(at);
            }
            if (delimiters.indexOf(c) >= 0 != delimiter) {
                break;
            }
            at += c > Character.MAX_VALUE ? 2 : 1;
        }
        return at;
    }

    private int tokenStart(int at) {
        return returnDelimiters ? at : skip(at, true);
    }

    private int tokenEnd(int start) {
        int end = skip(start, false);
        return end > start ? end : text.offsetByCodePoints(start, 1);
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        position = start;
        if (start >= text.length()) {
            throw new NoSuchElementException();
        }
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String newDelimiters) {
        delimiters = newDelimiters;
        return nextToken();
    }

    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int at = tokenStart(position); at < text.length(); at = tokenStart(tokenEnd(at))) {
            count++;
        }
        return count;
    }
}
