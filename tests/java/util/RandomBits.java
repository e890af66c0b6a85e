// Random operations on bit sets and on arrays.
import java.util.*;
import java.util.concurrent.*;

public class RandomBits {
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

    static BitSet other() {
        return BitSet.valueOf(random.longs(pick(4)).toArray());
    }

    static Object step(BitSet bits) {
        int from = pick(200) - 2;
        int to = from + pick(100) - 3;
        return switch (pick(17)) {
            case 0 -> done(() -> bits.set(from));
            case 1 -> done(() -> bits.flip(from));
            case 2 -> done(() -> bits.clear(from));
            case 3 -> done(() -> bits.set(from, to));
            case 4 -> done(() -> bits.flip(from, to));
            case 5 -> done(() -> bits.clear(from, to));
            case 6 -> bits.get(from);
            case 7 -> bits.get(from, to);
            case 8 -> bits.nextSetBit(from) + " " + bits.nextClearBit(from);
            case 9 -> bits.previousSetBit(from) + " " + bits.previousClearBit(from);
            case 10 -> done(() -> bits.and(other()));
            case 11 -> done(() -> bits.or(other()));
            case 12 -> done(() -> bits.xor(other()));
            case 13 -> done(() -> bits.andNot(other()));
            case 14 -> bits.length() + " " + bits.cardinality() + " " + bits.size() + " " + bits.hashCode();
            case 15 -> BitSet.valueOf(bits.toByteArray()).equals(bits.clone());
            default -> bits.stream().sum() + " " + bits.intersects(other());
        };
    }

    static final double[] SPECIAL = {Double.NaN, -0.0, 0.0, 1.5, -2, Double.NEGATIVE_INFINITY};

    static Object step(int[] ints, double[] doubles) {
        int from = pick(14) - 1;
        int to = from + pick(8) - 1;
        int value = pick(9) - 4;
        ints[pick(ints.length)] = value;
        doubles[pick(doubles.length)] = SPECIAL[pick(SPECIAL.length)];
        return switch (pick(11)) {
            case 0 -> done(() -> Arrays.sort(ints, from, to));
            case 1 -> done(() -> Arrays.sort(doubles, from, to));
            case 2 -> done(() -> Arrays.fill(ints, from, to, value));
            case 3 -> Arrays.binarySearch(ints, from, to, value);
            case 4 -> Arrays.binarySearch(doubles, SPECIAL[pick(6)]);
            case 5 -> Arrays.toString(Arrays.copyOfRange(doubles, from, to));
            case 6 -> Arrays.toString(Arrays.copyOf(ints, to));
            case 7 -> Arrays.mismatch(doubles, from, to, doubles, 0, 3);
            case 8 -> Arrays.compare(ints, from, to, ints, 2, 5);
            case 9 -> Arrays.deepHashCode(new Object[] {ints, doubles});
            default -> Arrays.deepToString(new Object[] {ints, doubles});
        };
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        BitSet bits = new BitSet();
        walk("BitSet", 400, bits, () -> step(bits));
        int[] ints = new int[14];
        double[] doubles = new double[14];
        walk("Arrays", 400, "", () -> step(ints, doubles));
        walk("stable sort", 12, "", () -> {
            Integer[] values = random.ints(pick(150), 0, 1000).boxed().toArray(Integer[] ::new);
            Arrays.sort(values, Comparator.comparingInt(e -> e % 17));
            return Arrays.toString(values);
        });
    }
}

// expected output:
// BitSet 1668244177
// Arrays 1316266252
// stable sort -751952470
