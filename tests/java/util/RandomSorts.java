// Sorting makes the JDK's comparisons, so comparators that are not an order give its results too.
import java.util.*;
import java.util.concurrent.*;

public class RandomSorts {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Random random;
    static boolean verbose;

    static int pick(int bound) {
        return random.nextInt(bound);
    }

    /** Prints a digest of the results of random steps, or with an argument to the program each result. */
    static void walk(String name, int steps, Object subject, Callable<Object> step) {
        random = new Random(name.hashCode());
        int digest = 0;
        for (int i = 0; i < steps; i++) {
            String result = outcome(step);
            digest = 31 * digest + result.hashCode();
            if (i % 8 == 0) {
                digest ^= subject.toString().hashCode();
            }
            if (verbose) {
                System.out.println(name + " " + i + " " + result + " " + subject);
            }
        }
        System.out.println(name + " " + digest);
    }

    static Object done(Runnable action) {
        action.run();
        return "done";
    }

    static int trace;

    static Object sort(int length, int kind) {
        Integer[] values = new Integer[length];
        int value = 0;
        for (int i = 0; i < length; i++) {
            value = pick(kind % 2 == 0 ? 2 : 40) == 0 ? pick(300) : value + pick(3);
            values[i] = value;
        }
        Arrays.sort(values, (a, b) -> {
            trace = 31 * trace + 300 * a + b;
            return kind < 2                ? a / 4 - b / 4
                    : kind < 4             ? (a / 4 > b / 4 ? 1 : -1)
                    : Math.abs(a - b) < 25 ? 0
                    : (a ^ b) % 7 == 0     ? b - a
                                           : a - b;
        });
        return trace + " " + Arrays.hashCode(values);
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        for (int round = 0; round < 6; round++) {
            int kind = round;
            walk("kind " + kind, 10, "", () -> sort(pick(pick(3) == 0 ? 900 : 130), kind));
        }
    }
}

// expected output:
// kind 0 236589276
// kind 1 -1786625343
// kind 2 967805615
// kind 3 -546172689
// kind 4 -925094799
// kind 5 368734476
