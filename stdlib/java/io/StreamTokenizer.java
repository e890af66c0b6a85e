package java.io;

import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Splits text into words, numbers, quoted strings and single characters. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;
    private static final int NOTHING = -4;
    private static final int SPACE = 1;
    private static final int DIGIT = 2;
    private static final int WORD = 4;
    private static final int QUOTE = 8;
    private static final int COMMENT = 16;

    public int ttype = NOTHING;
    public String sval;
    public double nval;
    private final Reader in;
    private final int[] kinds = new int[256];
    private int ahead = NOTHING;
    private int line = 1;
    private boolean afterReturn;
    private boolean pushedBack;
    private boolean lineEnds;
    private boolean blockComments;
    private boolean lineComments;
    private boolean lowerCase;

    public StreamTokenizer(InputStream in) {
        this(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
    }

    public StreamTokenizer(Reader in) {
        this.in = Objects.requireNonNull(in);
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(160, 255);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    private void classify(int low, int high, int kept, int kind) {
        for (int c = Math.max(low, 0); c <= Math.min(high, 255); c++) {
            kinds[c] = kinds[c] & kept | kind;
        }
    }

    public void resetSyntax() {
        ordinaryChars(0, 255);
    }

    public void wordChars(int low, int high) {
        classify(low, high, -1, WORD);
    }

    public void whitespaceChars(int low, int high) {
        classify(low, high, 0, SPACE);
    }

    public void ordinaryChars(int low, int high) {
        classify(low, high, 0, 0);
    }

    public void ordinaryChar(int c) {
        classify(c, c, 0, 0);
    }

    public void commentChar(int c) {
        classify(c, c, 0, COMMENT);
    }

    public void quoteChar(int c) {
        classify(c, c, 0, QUOTE);
    }

    public void parseNumbers() {
        classify('0', '9', -1, DIGIT);
        classify('-', '.', -1, DIGIT);
    }

    public void eolIsSignificant(boolean on) {
        lineEnds = on;
    }

    public void slashStarComments(boolean on) {
        blockComments = on;
    }

    public void slashSlashComments(boolean on) {
        lineComments = on;
    }

    public void lowerCaseMode(boolean on) {
        lowerCase = on;
    }

    public void pushBack() {
        pushedBack = ttype != NOTHING;
    }

    public int lineno() {
        return line;
    }

    private int peek() throws IOException {
        if (ahead == NOTHING) {
            ahead = in.read();
        }
        return ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = NOTHING;
        afterReturn = c == '\r';
        return c;
    }

    private boolean is(int c, int kind) {
        return c >= 0 && ((c < 256 ? kinds[c] : WORD) & kind) != 0;
    }

    private boolean atLineEnd() throws IOException {
        return peek() == -1 || peek() == '\n' || peek() == '\r';
    }

    public int nextToken() throws IOException {
        if (!pushedBack) {
            sval = null;
            ttype = scan();
        }
        pushedBack = false;
        return ttype;
    }

    private int scan() throws IOException {
        while (true) {
            boolean endsNoLine = afterReturn && peek() == '\n';
            int c = take();
            if (is(c, SPACE)) {
                if ((c == '\n' || c == '\r') && !endsNoLine) {
                    line++;
                    if (lineEnds) {
                        return TT_EOL;
                    }
                }
            } else if (is(c, DIGIT)) {
                return number(c);
            } else if (is(c, WORD)) {
                return word(c);
            } else if (is(c, QUOTE)) {
                return quoted(c);
            } else if (c == '/' && blockComments && peek() == '*') {
                skipBlock();
            } else if (is(c, COMMENT) || c == '/' && lineComments && peek() == '/') {
                while (!atLineEnd()) {
                    take();
                }
            } else {
                return c;
            }
        }
    }

    private void skipBlock() throws IOException {
        take();
        for (int previous = 0, c; (c = take()) != -1 && !(previous == '*' && c == '/'); previous = c) {
            line += c == '\r' || c == '\n' && previous != '\r' ? 1 : 0;
        }
    }

    private int number(int first) throws IOException {
        if (first == '-' && peek() != '.' && (peek() < '0' || peek() > '9')) {
            return '-';
        }
        boolean inFraction = first == '.';
        double value = first == '-' || inFraction ? 0 : first - '0';
        double divisor = 1;
        while (peek() >= '0' && peek() <= '9' || peek() == '.' && !inFraction) {
            int c = take();
            if (c == '.') {
                inFraction = true;
            } else {
                value = value * 10 + (c - '0');
                divisor *= inFraction ? 10 : 1;
            }
        }
        nval = (first == '-' ? -value : value) / divisor;
        return TT_NUMBER;
    }

    private int word(int first) throws IOException {
        StringBuilder text = new StringBuilder().append((char) first);
        while (is(peek(), WORD | DIGIT)) {
            text.append((char) take());
        }
        sval = lowerCase ? text.toString().toLowerCase() : text.toString();
        return TT_WORD;
    }

    private int quoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c; !atLineEnd() && (c = take()) != quote;) {
            text.append((char) (c == '\\' ? escape() : c));
        }
        sval = text.toString();
        return quote;
    }

    private int escape() throws IOException {
        int c = take();
        if (c < '0' || c > '7') {
            return "abfnrtv".indexOf(c) < 0 ? c : "\7\b\f\n\r\t\13".charAt("abfnrtv".indexOf(c));
        }
        int code = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && peek() >= '0' && peek() <= '7'; more--) {
            code = code * 8 + take() - '0';
        }
        return code;
    }

    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_WORD -> sval;
            case TT_NUMBER -> "n=" + nval;
            case NOTHING -> "NOTHING";
            default -> is(ttype, QUOTE) ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
