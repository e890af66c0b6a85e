// Random patterns, well formed or not, on random text.
import java.util.*;
import java.util.regex.*;

public class RandomPatterns {
    static final Random random = new Random(1);
    /** Given as an argument, it sets the number of rounds, and every result is printed. */
    static int tracedRounds;

    interface Trial {
        Object run() throws Exception;
    }

    static String outcome(Trial trial) {
        try {
            Object result = trial.run();
            return result instanceof Object[] parts ? Arrays.deepToString(parts) : String.valueOf(result);
        } catch (Exception thrown) {
            return thrown.toString();
        }
    }

    static String outcomes(Object input, Trial... trials) {
        StringBuilder out = new StringBuilder().append(input);
        for (Trial trial : trials) {
            out.append(" ~ ").append(outcome(trial));
        }
        return out.toString();
    }

    static void digest(String name, int rounds, Trial trial) {
        int digest = 0;
        for (int round = 0; round < Math.max(rounds, tracedRounds); round++) {
            String line = outcome(trial);
            digest = 31 * digest + line.hashCode();
            if (tracedRounds > 0) {
                System.out.println(name + " " + line.replace("\n", "\\n").replace("\r", "\\r"));
            }
        }
        System.out.println(name + " " + digest);
    }

    @SafeVarargs
    static <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static String some(int most, String... parts) {
        StringBuilder out = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            out.append(pick(parts));
        }
        return out.toString();
    }

    static String text() {
        return some(8, "a", "a", "b", "b", "c", "A", "1", " ", "\n", "\r\n", "é", "-");
    }

    static String atom(int depth) {
        if (depth == 0 || random.nextInt(3) > 0) {
            return pick("a", "a", "b", "b", "c", ".", "[ab]", "[^a]", "\\w", "\\W", "\\s", "\\d", "[a-c&&[^b]]",
                    "\\p{L}", "É");
        }
        return pick("(", "(", "(?:", "(?>", "(?i:", "(?iu:") + pattern(depth - 1) + ")";
    }

    static String pattern(int depth) {
        StringBuilder out = new StringBuilder(atom(depth));
        for (int count = random.nextInt(3); count > 0; count--) {
            out.append(pick("", "", "", "?", "*", "+", "{2}", "{1,2}", "??", "*?", "+?", "*+", "{1,}+"));
            out.append(pick("", "", "", "", "", "|", "|", "^", "$", "\\b", "\\B", "\\Z", "\\z", "\\G", "(?=a|b)",
                               "(?!b)", "(?<=a|bc)", "(?<!a{1,2})"))
                    .append(atom(depth));
        }
        return out.toString();
    }

    static String state(Matcher matcher, boolean found) {
        StringBuilder out = new StringBuilder();
        for (int group = 0; found && group <= matcher.groupCount(); group++) {
            out.append(matcher.start(group)).append(':').append(matcher.end(group)).append(' ');
        }
        return out.toString() + found;
    }

    public static void main(String[] args) throws Exception {
        tracedRounds = args.length > 0 ? Integer.parseInt(args[0]) : 0;

        digest("match", 150, () -> {
            Pattern pattern = Pattern.compile(pattern(2),
                    pick(0, 0, Pattern.MULTILINE, Pattern.DOTALL, Pattern.CASE_INSENSITIVE,
                            Pattern.UNIX_LINES | Pattern.MULTILINE, Pattern.UNICODE_CHARACTER_CLASS));
            String text = text();
            Matcher m = pattern.matcher(text);
            return outcomes(pattern + " " + pattern.flags() + " on " + text,
                    ()
                            -> state(m, m.matches()),
                    ()
                            -> state(m.reset(), m.lookingAt()),
                    ()
                            -> state(m.reset(), m.find()),
                    ()
                            -> state(m, m.find()),
                    ()
                            -> m.replaceAll("<$0>"),
                    () -> pattern.split(text, pick(0, -1, 2)), () -> pattern.splitWithDelimiters(text, pick(0, -1, 2)));
        });
        digest("region", 80, () -> {
            String text = text();
            int from = random.nextInt(text.length() + 1);
            Matcher m = Pattern.compile(pattern(0), pick(0, Pattern.MULTILINE))
                                .matcher(text)
                                .region(from, random.nextInt(from, text.length() + 1))
                                .useTransparentBounds(random.nextBoolean())
                                .useAnchoringBounds(random.nextBoolean());
            return outcomes(m + text + m.hasTransparentBounds() + m.hasAnchoringBounds(),
                    () -> state(m, m.find()), m::hitEnd, () -> m.hasMatch() && m.requireEnd());
        });
        digest("syntax", 200, () -> {
            String regex = some(5, "a", "b", "(", ")", "[", "]", "{", "}", "1", ",", "*", "+", "?", "|", "^", "-", "\\",
                    "\\p{", "Lu}", "(?", "<", ">", "=", "i", "x", ":", "\\Q", "\\E", "\\k<", "\\0", "\\x", " ", "#");
            return outcomes(regex, () -> Pattern.compile(regex).matcher("ab1-]a b{").replaceAll("_"));
        });
        digest("replace", 80, () -> {
            String replacement = some(3, "$", "1", "2", "3", "\\", "{", "n", "}", "${n}", "x");
            return outcomes(replacement, () -> "abcab".replaceAll("(?<n>a)(x)?", replacement));
        });
        String sample = "aZ5_ \t\n!é€ßΩж中٣\u0301\u00a0\u2028\u0000ǅ😀";
        String names = "Lower Upper Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space ASCII L Lu Ll Lt N Nd "
                + "P S Sc M Z C"
                + " IsL IsLatin IsGreek IsHan InCyrillic InGreek InCombiningDiacriticalMarks IsAlphabetic "
                + "IsWhite_Space IsPunct"
                + " IsEmoji gc=Lu sc=Cyrl javaLowerCase javaWhitespace javaLetterOrDigit javaJavaIdentifierPart "
                + "Nothing IsNothing";
        Iterator<String> each = List.of(names.split(" ")).iterator();
        digest("property", 1, () -> {
            StringBuilder out = new StringBuilder();
            each.forEachRemaining(name
                    -> out.append(outcomes(name,
                            ()
                                    -> sample.replaceAll("\\P{" + name + "}", ""),
                            () -> sample.replaceAll("(?iU)\\P{" + name + "}", ""))));
            return out;
        });
    }
}

// expected output:
// match 1065053948
// region -1638974216
// syntax -323377683
// replace -1354059213
// property -698367141
