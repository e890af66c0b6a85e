// Random reads of random text by Scanner, whole and from a reader that gives one character at a time.
import java.io.*;
import java.util.*;

public class Scanning {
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

    static Reader slowly(String text) {
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, 1);
            }
        };
    }

    public static void main(String[] args) throws Exception {
        tracedRounds = args.length > 0 ? Integer.parseInt(args[0]) : 0;

        digest("scan", 60, () -> {
            String text = some(12, " ", " ", " ", "\n", "\r\n", "1", "42", "-7", "1,234", "3.5", "1e3", "99999999999",
                    "word", "true", "NaN", ",", ".");
            Scanner in = random.nextBoolean() ? new Scanner(text) : new Scanner(slowly(text));
            in.useDelimiter(pick("\\s+", "\\s+", "\\s+", ",", "", "\\s*,\\s*"))
                    .useLocale(pick(Locale.US, Locale.US, Locale.GERMANY));
            Trial[] reads = {in::next, in::hasNext, in::nextLine, in::hasNextLine, in::nextInt, in::hasNextInt,
                    in::nextLong, in::nextDouble, in::hasNextDouble, in::nextBoolean, in::nextBigDecimal,
                    ()
                            -> in.nextInt(16),
                    ()
                            -> in.next("\\w+"),
                    () -> in.findInLine("\\d+"), () -> in.findWithinHorizon("[a-z]+", 5), () -> in.skip("\\s*") == in};
            StringBuilder out = new StringBuilder(text + "|" + in.delimiter() + "|" + in.locale());
            for (int count = 0; count < 6; count++) {
                int read = random.nextInt(reads.length);
                out.append(outcomes(" " + read, reads[read]));
            }
            return out;
        });
        Scanner in = new Scanner("a=1 b=22 c");
        System.out.println(
                in.findAll("(\\w)=(\\d+)").map(match -> match.group(2)).toList() + " " + in.tokens().toList());
        in.close();
        System.out.println(outcome(in::next));
    }
}

// expected output:
// scan 766139225
// [1, 22] [c]
// java.lang.IllegalStateException: Scanner closed
