// Random chains of stages. The trace shows which elements each stage pulled, and when.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

public class RandomPipelines {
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

    static StringBuilder trace;

    static Stream<Integer> source() {
        List<Integer> values = random.ints(pick(9), 0, 12).boxed().toList();
        return switch (pick(8)) {
            case 0 -> values.stream();
            case 1 -> new ArrayList<>(values).stream();
            case 2 -> new LinkedList<>(values).stream();
            case 3 -> new HashSet<>(values).stream();
            case 4 -> new TreeSet<>(values).stream();
            case 5 -> IntStream.range(2, pick(9)).boxed();
            case 6 -> Stream.iterate(1, e -> e < 40, e -> e * 3);
            default -> Stream.concat(values.stream(), Stream.of(7, 1));
        };
    }

    static Stream<Integer> stage(Stream<Integer> s) {
        int n = pick(5);
        return switch (pick(15)) {
            case 0 -> s.filter(e -> e % 3 != n);
            case 1 -> s.map(e -> e + n);
            case 2 -> s.peek(e -> trace.append(e).append(':').append(n).append(' '));
            case 3 -> s.peek(trace::append);
            case 4 -> s.limit(n + 1);
            case 5 -> s.skip(n);
            case 6 -> s.distinct();
            case 7 -> s.sorted();
            case 8 -> s.sorted(Comparator.comparing(e -> e % 3));
            case 9 -> s.takeWhile(e -> e != n);
            case 10 -> s.dropWhile(e -> e > n);
            case 11 -> s.flatMap(e -> Stream.of(e, n).onClose(() -> trace.append('c')));
            case 12 -> s.mapToInt(e -> e).map(e -> e * n).sorted().boxed();
            case 13 -> s.mapToLong(e -> e).distinct().mapToObj(e -> (int) e);
            default -> s.mapToDouble(e -> e / 2.0).filter(e -> e != n).mapToInt(e -> (int) e).boxed();
        };
    }

    static Object end(Stream<Integer> s) {
        return switch (pick(11)) {
            case 0 -> s.toList();
            case 1 -> s.count();
            case 2 -> s.findFirst();
            case 3 -> s.anyMatch(e -> e > 6);
            case 4 -> s.allMatch(e -> e < 9);
            case 5 -> s.reduce((a, b) -> 2 * a + b);
            case 6 -> s.max(Comparator.comparing(e -> e % 4));
            case 7 -> Arrays.toString(s.toArray(Integer[] ::new));
            case 8 -> s.mapToInt(e -> e).summaryStatistics().getAverage();
            case 9 -> s.collect(Collectors.groupingBy(e -> e % 3, Collectors.counting()));
            default -> s.mapToDouble(e -> e / 10.0).sum();
        };
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        for (int round = 0; round < 4; round++) {
            walk("round " + round, 150, "", () -> {
                trace = new StringBuilder();
                Stream<Integer> s = source();
                for (int i = pick(5); i > 0; i--) {
                    s = stage(s);
                }
                return end(s) + " " + trace;
            });
        }
    }
}

// expected output:
// round 0 -2034178390
// round 1 1278208239
// round 2 -1046530412
// round 3 -1500168449
