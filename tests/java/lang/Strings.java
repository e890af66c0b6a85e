import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;

// Searching, slicing, comparing and changing strings, at the edges and on seeded random input.
public class Strings {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static String word(Random random, int max) {
        String[] parts = {"a", "b", "ab", "A", " ", "\n", "ß", "İ", "Σ", "😀", ",", "\r\n"};
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(max); i > 0; i--) {
            text.append(parts[random.nextInt(random.nextBoolean() ? 3 : parts.length)]);
        }
        return text.toString();
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        int[] digests = new int[8];
        for (int round = 0; round < 300; round++) {
            String text = word(random, 10), part = word(random, 3);
            int at = random.nextInt(14) - 2;
            Object[][] results = {{text.indexOf(part, at), text.lastIndexOf(part, at), text.indexOf('b', at),
                                          text.lastIndexOf(0x1f600, at)},
                    {text.startsWith(part, at), text.endsWith(part),
                            text.regionMatches(true, at, part, 0, part.length())},
                    {text.compareTo(part), Integer.signum(text.compareToIgnoreCase(part)), text.equalsIgnoreCase(part)},
                    {text.replace(part, "<>"), text.replace('a', 'c'), part.repeat(Math.abs(at))},
                    {text.toUpperCase(), text.replace("Σ", "Σ ").toLowerCase()},
                    {Arrays.asList(text.split("a", at)), Arrays.asList(text.split(",")), text.lines().toList()},
                    {text.trim(), text.strip(), text.isBlank(), text.indent(at), text.stripIndent()},
                    {text.codePointCount(0, text.length()), text.codePoints().sum(), Arrays.hashCode(text.getBytes())}};
            for (int i = 0; i < digests.length; i++) {
                digests[i] = digests[i] * 31 + Arrays.hashCode(results[i]);
            }
        }
        System.out.println(Arrays.toString(digests));
        show(() -> "abc".substring(2, 1));
        show(() -> "abc".substring(4));
        show(() -> "abc".charAt(-1));
        show(() -> "abc".codePointAt(3));
        show(() -> "abc".repeat(-1));
        show(() -> new String(new char[2], 1, 2));
        show(()
                        -> "abc".indexOf("", 9) + " "
                        + "abc".lastIndexOf("", -1) + " "
                        + "".replace("", "x"));
        show(()
                        -> "ΟΔΟΣ ΟΔΟΣ.".toLowerCase() + " "
                        + "ǆ ﬁ".toUpperCase() + " "
                        + "title".toUpperCase(Locale.of("tr")));
        show(() -> ("a" + args.length).intern() == "a0");
        show(() -> "a\\tb\\101".translateEscapes());
        show(() -> String.join("-", List.of("x", "y")) + String.valueOf((Object) null) + "é".chars().sum());
    }
}

// expected output:
// [-1542971207, 1835862006, 1493284472, -572135556, 837243967, 272606519, -1232828258, 2117912936]
// java.lang.StringIndexOutOfBoundsException: Range [2, 1) out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Range [4, 3) out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Index -1 out of bounds for length 3
// java.lang.StringIndexOutOfBoundsException: Index 3 out of bounds for length 3
// java.lang.IllegalArgumentException: count is negative: -1
// java.lang.StringIndexOutOfBoundsException: Range [1, 1 + 2) out of bounds for length 2
// 3 -1 x
// οδος οδος. Ǆ FI TİTLE
// true
// a	bA
// x-ynull233
