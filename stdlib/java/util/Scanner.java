package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.text.DecimalFormatSymbols;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits text into tokens. It reads no further than an answer needs, so that a program can talk with a person. */
public final class Scanner implements Iterator<String>, Closeable {
    private static final String WHITESPACE = "\\p{javaWhitespace}+";
    private static final String LINE = "(.*)(?:\r\n|[\n\r\u2028\u2029\u0085])|(.+)$";

    private final Reader source;
    private boolean exhausted;
    private boolean closed;
    private IOException failure;
    /** What has been read, of which everything before {@code at} is used up. */
    private String text;
    private int at;
    /** The bounds of what was last looked at or taken. */
    private int start;
    private int end;
    /** What {@link #match} gives: a matcher, or else the bounds above if this is set. */
    private boolean matched;
    private Matcher matcher;
    private Matcher delimiter;
    private Matcher line;
    private int radix = 10;
    private Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    private DecimalFormatSymbols symbols;

    public Scanner(String source) {
        this.source = null;
        text = Objects.requireNonNull(source);
        exhausted = true;
        reset();
    }

    public Scanner(Readable source) {
        if (!(Objects.requireNonNull(source, "source") instanceof Reader reader)) {
            throw brvm.vm.Vm.unsupported("a Scanner of a Readable that is no Reader");
        }
        this.source = reader;
        text = "";
        reset();
    }

    public Scanner(InputStream source) {
        this(new InputStreamReader(source));
    }

    public Scanner(InputStream source, String charset) {
        this(source, Charset.forName(charset));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new InputStreamReader(source, charset));
    }

    public Scanner(File source) throws FileNotFoundException {
        this(new FileInputStream(source));
    }

    public Scanner(File source, String charset) throws FileNotFoundException {
        this(new FileInputStream(source), charset);
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(new FileInputStream(source), charset);
    }

    private void begin() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
        matched = false;
        matcher = null;
    }

    /** Reading as much again as is held keeps a long token linear. */
    private void readMore() {
        char[] chunk = new char[Math.max(1024, text.length() - at)];
        int count = -1;
        try {
            count = source.read(chunk, 0, chunk.length);
        } catch (IOException thrown) {
            failure = thrown;
        }
        exhausted = count < 0;
        if (count > 0) {
            text = text.substring(at).concat(new String(chunk, 0, count));
            at = 0;
        }
    }

    private boolean needsMore(Matcher tried) {
        return tried.hitEnd() && !exhausted;
    }

    /** Sets the bounds of the next token, if there is one. */
    private boolean findToken() {
        begin();
        for (;; readMore()) {
            start = at;
            if (delimiter.reset(text).region(at, text.length()).lookingAt()) {
                start = delimiter.end();
            }
            if (start == text.length()) {
                if (exhausted) {
                    return false;
                }
                continue;
            }
            boolean found =
                    delimiter.region(start, text.length()).find() && (delimiter.end() > start || delimiter.find());
            if (exhausted || found && !delimiter.requireEnd()) {
                end = found ? delimiter.start() : text.length();
                return true;
            }
        }
    }

    private String peek() {
        return findToken() ? text.substring(start, end) : null;
    }

    /** The next token, with the delimiters before it used up even if it turns out to be the wrong kind. */
    private String require() {
        String token = peek();
        at = start;
        if (token == null) {
            throw new NoSuchElementException();
        }
        return token;
    }

    private <T> T take(T value) {
        at = end;
        matched = true;
        return value;
    }

    public boolean hasNext() {
        return findToken();
    }

    public String next() {
        return take(require());
    }

    public boolean hasNext(String pattern) {
        return hasNext(Pattern.compile(pattern));
    }

    public String next(String pattern) {
        return next(Pattern.compile(pattern));
    }

    public boolean hasNext(Pattern pattern) {
        return findToken() && tokenMatches(pattern);
    }

    public String next(Pattern pattern) {
        String token = require();
        if (!tokenMatches(pattern)) {
            throw new InputMismatchException();
        }
        return take(token);
    }

    private boolean tokenMatches(Pattern pattern) {
        matcher = pattern.matcher(text).region(start, end);
        return matched = matcher.matches();
    }

    private static Matcher seeingAround(Pattern pattern) {
        return pattern.matcher("").useTransparentBounds(true).useAnchoringBounds(false);
    }

    /** Searches the next {@code horizon} characters, or all if it is negative, and takes nothing. */
    private boolean search(Matcher wanted, int horizon) {
        begin();
        for (;; readMore()) {
            boolean bounded = horizon >= 0 && horizon < text.length() - at;
            boolean found = wanted.reset(text).region(at, bounded ? at + horizon : text.length()).find();
            if (bounded || !needsMore(wanted)) {
                matcher = wanted;
                return matched = found;
            }
        }
    }

    private String takeMatch() {
        at = matcher.end();
        return matcher.group();
    }

    public boolean hasNextLine() {
        if (line == null) {
            line = seeingAround(Pattern.compile(LINE));
        }
        return search(line, -1);
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        at = line.end();
        return line.group(line.start(1) >= 0 ? 1 : 2);
    }

    public String findInLine(String pattern) {
        return findInLine(Pattern.compile(pattern));
    }

    public String findInLine(Pattern pattern) {
        int length = hasNextLine() ? line.end(line.start(1) >= 0 ? 1 : 2) - at : 0;
        matched = false;
        return length > 0 && search(seeingAround(pattern), length) ? takeMatch() : null;
    }

    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(Pattern.compile(pattern), horizon);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        if (horizon < 0) {
            throw new IllegalArgumentException("horizon < 0");
        }
        return search(seeingAround(pattern), horizon == 0 ? -1 : horizon) ? takeMatch() : null;
    }

    public Scanner skip(String pattern) {
        return skip(Pattern.compile(pattern));
    }

    public Scanner skip(Pattern pattern) {
        begin();
        for (matcher = seeingAround(pattern);; readMore()) {
            matched = matcher.reset(text).region(at, text.length()).lookingAt();
            if (!needsMore(matcher)) {
                break;
            }
        }
        if (!matched) {
            throw new NoSuchElementException();
        }
        takeMatch();
        return this;
    }

    public MatchResult match() {
        if (!matched) {
            throw new IllegalStateException("No match result available");
        }
        if (matcher == null) {
            tokenMatches(Pattern.compile("(?s).*"));
        }
        return matcher.toMatchResult();
    }

    private <T> Stream<T> untilNull(Supplier<T> next) {
        return Stream.generate(next).takeWhile(Objects::nonNull).onClose(this::close);
    }

    public Stream<String> tokens() {
        begin();
        return untilNull(() -> hasNext() ? next() : null);
    }

    public Stream<MatchResult> findAll(String pattern) {
        return findAll(Pattern.compile(pattern));
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        begin();
        boolean[] stuck = {false};
        return untilNull(() -> {
            if (stuck[0] && findWithinHorizon("(?s).", 1) == null || findWithinHorizon(pattern, 0) == null) {
                return null;
            }
            stuck[0] = matcher.start() == matcher.end();
            return match();
        });
    }

    private static boolean isBoolean(String token) {
        return "true".equalsIgnoreCase(token) || "false".equalsIgnoreCase(token);
    }

    public boolean hasNextBoolean() {
        return isBoolean(peek());
    }

    public boolean nextBoolean() {
        String token = require();
        if (!isBoolean(token)) {
            throw new InputMismatchException();
        }
        return Boolean.parseBoolean(take(token));
    }

    private DecimalFormatSymbols symbols() {
        if (symbols == null) {
            symbols = new DecimalFormatSymbols(locale);
        }
        return symbols;
    }

    private static int checkRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    private static int afterDigits(String token, int from, int radix) {
        while (from < token.length() && Character.digit(token.charAt(from), radix) >= 0) {
            from++;
        }
        return from;
    }

    private static int afterSign(String token, int from) {
        return token.startsWith("-", from) || token.startsWith("+", from) ? from + 1 : from;
    }

    /** Past digits that may be in groups of three. */
    private int afterNumeral(String token, int from, int radix) {
        int after = afterDigits(token, from, radix);
        if (after == token.length() || after == from || after > from + 3 || token.charAt(from) == '0') {
            return after;
        }
        while (after < token.length() && token.charAt(after) == symbols().getGroupingSeparator()
                && afterDigits(token, after + 1, radix) == after + 4) {
            after += 4;
        }
        return after;
    }

    private String ungrouped(String token) {
        return token.length() < 5 ? token : token.replace(String.valueOf(symbols().getGroupingSeparator()), "");
    }

    /** The token as Java's parsers take it, or null if it is no integer. */
    private String integer(String token, int radix) {
        checkRadix(radix);
        if (token == null) {
            return null;
        }
        int digits = afterSign(token, 0);
        return digits < token.length() && afterNumeral(token, digits, radix) == token.length() ? ungrouped(token)
                                                                                               : null;
    }

    private String decimal(String token) {
        if (token == null) {
            return null;
        }
        int digits = afterSign(token, 0);
        int after = afterNumeral(token, digits, 10);
        char point = symbols().getDecimalSeparator();
        if (after < token.length() && token.charAt(after) == point) {
            after = afterDigits(token, after + 1, 10);
            digits++;
        }
        if (after == digits) {
            return null;
        }
        if (token.regionMatches(true, after, "e", 0, 1)) {
            digits = afterSign(token, after + 1);
            after = afterDigits(token, digits, 10);
        }
        return after == token.length() && after > digits ? ungrouped(token).replace(point, '.') : null;
    }

    private String floating(String token) {
        String decimal = decimal(token);
        if (token == null || decimal != null) {
            return decimal;
        }
        String named = token.replace("\u221e", "Infinity");
        return named.matches("[-+]?(NaN|Infinity|0[xX]\\p{XDigit}*\\.\\p{XDigit}+[pP][-+]?[0-9]+)") ? named : null;
    }

    private static String present(String number) {
        if (number == null) {
            throw new InputMismatchException();
        }
        return number;
    }

    private static long parse(String number, int radix, int bits) {
        return bits == 32    ? Integer.parseInt(number, radix)
                : bits == 64 ? Long.parseLong(number, radix)
                : bits == 16 ? Short.parseShort(number, radix)
                             : Byte.parseByte(number, radix);
    }

    private boolean hasInteger(int radix, int bits) {
        String number = integer(peek(), radix);
        return number != null && (number.length() < 2 || new BigInteger(number, radix).bitLength() < bits);
    }

    private long nextInteger(int radix, int bits) {
        try {
            long value = parse(present(integer(require(), radix)), radix, bits);
            take(null);
            return value;
        } catch (NumberFormatException tooLarge) {
            throw new InputMismatchException(tooLarge.getMessage());
        }
    }

    public boolean hasNextByte() {
        return hasInteger(radix, 8);
    }

    public boolean hasNextByte(int radix) {
        return hasInteger(radix, 8);
    }

    public byte nextByte() {
        return nextByte(radix);
    }

    public byte nextByte(int radix) {
        return (byte) nextInteger(radix, 8);
    }

    public boolean hasNextShort() {
        return hasInteger(radix, 16);
    }

    public boolean hasNextShort(int radix) {
        return hasInteger(radix, 16);
    }

    public short nextShort() {
        return nextShort(radix);
    }

    public short nextShort(int radix) {
        return (short) nextInteger(radix, 16);
    }

    public boolean hasNextInt() {
        return hasInteger(radix, 32);
    }

    public boolean hasNextInt(int radix) {
        return hasInteger(radix, 32);
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int radix) {
        return (int) nextInteger(radix, 32);
    }

    public boolean hasNextLong() {
        return hasInteger(radix, 64);
    }

    public boolean hasNextLong(int radix) {
        return hasInteger(radix, 64);
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int radix) {
        return nextInteger(radix, 64);
    }

    public boolean hasNextBigInteger() {
        return hasNextBigInteger(radix);
    }

    public boolean hasNextBigInteger(int radix) {
        return integer(peek(), radix) != null;
    }

    public BigInteger nextBigInteger() {
        return nextBigInteger(radix);
    }

    public BigInteger nextBigInteger(int radix) {
        return take(new BigInteger(present(integer(require(), radix)), radix));
    }

    public boolean hasNextFloat() {
        return hasNextDouble();
    }

    public float nextFloat() {
        return Float.parseFloat(take(present(floating(require()))));
    }

    public boolean hasNextDouble() {
        return floating(peek()) != null;
    }

    public double nextDouble() {
        return Double.parseDouble(take(present(floating(require()))));
    }

    public boolean hasNextBigDecimal() {
        return decimal(peek()) != null;
    }

    public BigDecimal nextBigDecimal() {
        try {
            return take(new BigDecimal(present(decimal(require()))));
        } catch (NumberFormatException tooLarge) {
            throw new InputMismatchException(tooLarge.getMessage());
        }
    }

    public Pattern delimiter() {
        return delimiter.pattern();
    }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = seeingAround(pattern);
        return this;
    }

    public Scanner useDelimiter(String pattern) {
        return useDelimiter(Pattern.compile(pattern));
    }

    public Locale locale() {
        return locale;
    }

    public Scanner useLocale(Locale locale) {
        this.locale = Objects.requireNonNull(locale);
        symbols = null;
        return this;
    }

    public int radix() {
        return radix;
    }

    public Scanner useRadix(int radix) {
        this.radix = checkRadix(radix);
        return this;
    }

    public Scanner reset() {
        return useDelimiter(WHITESPACE).useLocale(Locale.getDefault(Locale.Category.FORMAT)).useRadix(10);
    }

    public IOException ioException() {
        return failure;
    }

    public void close() {
        try {
            if (source != null && !closed) {
                source.close();
            }
        } catch (IOException thrown) {
            failure = thrown;
        }
        closed = true;
    }

    public String toString() {
        return "java.util.Scanner[delimiters=" + delimiter() + "][position=" + at + "]";
    }
}
