package java.util.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A compiled regular expression. The runtime translates it to a program, which this class only keeps. */
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int CANON_EQ = 128;
    public static final int UNICODE_CHARACTER_CLASS = 256;

    // The program's first words. After a syntax error they are -1, the error's index and where its description starts.
    private static final int GROUPS = 0;
    private static final int FLAGS = 1;
    private static final int TEXT = 2;

    private final String regex;
    final int[] program;
    private Map<String, Integer> names;

    private Pattern(String regex, int flags) {
        if (flags >>> 9 != 0) {
            throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        }
        this.regex = regex;
        program = translate(regex, flags);
        if (program[GROUPS] < 0) {
            throw new PatternSyntaxException(closingText(), regex, program[FLAGS]);
        }
    }

    private static native int[] translate(String regex, int flags);

    private String closingText() {
        return new String(program, program[TEXT], program.length - program[TEXT]);
    }

    public static Pattern compile(String regex) {
        return new Pattern(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        return new Pattern(regex, flags);
    }

    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public String pattern() {
        return regex;
    }

    public String toString() {
        return regex;
    }

    public int flags() {
        return program[FLAGS];
    }

    int groupCount() {
        return program[GROUPS];
    }

    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    public Map<String, Integer> namedGroups() {
        if (names == null) {
            Map<String, Integer> numbers = new HashMap<>();
            String[] each = closingText().split(",");
            for (int i = 0; i < each.length; i++) {
                if (!each[i].isEmpty()) {
                    numbers.put(each[i], i + 1);
                }
            }
            names = Map.copyOf(numbers);
        }
        return names;
    }

    public String[] split(CharSequence input) {
        return split(input, 0, false);
    }

    public String[] split(CharSequence input, int limit) {
        return split(input, limit, false);
    }

    public String[] splitWithDelimiters(CharSequence input, int limit) {
        return split(input, limit, true);
    }

    private String[] split(CharSequence input, int limit, boolean keepDelimiters) {
        String text = input.toString();
        ArrayList<String> parts = new ArrayList<>();
        Matcher matcher = matcher(text);
        int from = 0;
        for (int count = 1; count != limit && matcher.find();) {
            if (matcher.end() == 0) {
                continue;
            }
            parts.add(text.substring(from, matcher.start()));
            if (keepDelimiters) {
                parts.add(matcher.group());
            }
            from = matcher.end();
            count++;
        }
        if (from == 0) {
            return new String[] {text};
        }
        parts.add(text.substring(from));
        while (limit == 0 && !parts.isEmpty() && parts.getLast().isEmpty()) {
            parts.removeLast();
        }
        return parts.toArray(new String[parts.size()]);
    }

    public Stream<String> splitAsStream(CharSequence input) {
        return Arrays.stream(split(input));
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }
}
