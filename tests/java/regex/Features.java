// Named groups, back references, streams, and patterns that defeat a naive matcher.
import java.util.*;
import java.util.regex.*;

public class Features {
    public static void main(String[] args) {
        Matcher date = Pattern.compile("(?x) (?<year>\\d{4}) - (?<month>\\d\\d) # the day is optional\n (-\\d\\d)?")
                               .matcher("from 1999-12 to 2024-02-29");
        System.out.println(date.results()
                        .map(match -> match.group("month") + "/" + match.group("year") + match.group(3))
                        .toList());
        System.out.println(
                date.replaceAll(match -> match.group().length() + "${year}") + new TreeMap<>(date.namedGroups()));
        System.out.println("the The cat cat sat".replaceAll("(?i)\\b(\\w+) \\1\\b", "$1"));
        System.out.println(Pattern.compile("\\R").splitAsStream("a\r\nb\rc\n\n").toList() + " "
                + "😀x😀".replaceAll(".", "-"));
        System.out.println(Pattern.quote("a\\Eb") + Pattern.matches(Pattern.quote("a\\E.b"), "a\\E.b")
                + Matcher.quoteReplacement("$1\\"));
        System.out.println(Arrays.toString(
                "camelCaseHTMLWords".split("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})")));
        System.out.println("a".repeat(60).matches("(a+)+b") + " "
                + "a".repeat(60).matches("(a|aa)*c") + " "
                + "ab".repeat(50_000).matches("[ab]*"));
        for (Runnable misuse : List.<Runnable>of(()
                                                         -> date.reset().group(),
                     ()
                             -> date.find(99),
                     ()
                             -> {
                         date.find(0);
                         date.group(4);
                     },
                     ()
                             -> date.group("day"),
                     () -> Pattern.compile("(?<a>.)(?<a>.)"), () -> Pattern.compile("(?<=(ab)*)c"))) {
            try {
                misuse.run();
            } catch (RuntimeException thrown) {
                System.out.println(thrown);
            }
        }
    }
}

// expected output:
// [12/1999null, 02/2024-29]
// from 71999 to 102024{month=2, year=1}
// the cat sat
// [a, b, c] ---
// \Qa\E\\E\Qb\Etrue\$1\\
// [camel, Case, HTML, Words]
// false false true
// java.lang.IllegalStateException: No match found
// java.lang.IndexOutOfBoundsException: Illegal start index
// java.lang.IndexOutOfBoundsException: No group 4
// java.lang.IllegalArgumentException: No group with name <day>
// java.util.regex.PatternSyntaxException: Named capturing group <a> is already defined near index 11
// (?<a>.)(?<a>.)
//            ^
// java.util.regex.PatternSyntaxException: Look-behind group does not have an obvious maximum length near index 8
// (?<=(ab)*)c
//         ^
