// What a variable-arity call passes.
import java.util.*;
import java.util.function.*;

public class Varargs {
    static String objects(Object... all) {
        return all == null ? "null" : all.getClass().getSimpleName() + all.length;
    }

    @SafeVarargs
    static <T> String generic(T... all) {
        return all.getClass().getSimpleName() + all.length;
    }

    @SafeVarargs
    static <T extends Comparable<T>> T[] bounded(T... all) {
        return all;
    }

    static <T> String forwarded(T one) {
        return generic(one, one);
    }

    static double sum(int scale, double... all) {
        double s = 0;
        for (double v : all) {
            s += v;
        }
        return s * scale;
    }

    static int rows(int[]... all) {
        return all.length;
    }

    static void overwrite(int... all) {
        all[0] = 9;
    }

    final int count;

    Varargs(String... names) {
        count = names.length;
    }

    static class Implicit extends Varargs {}

    public static void main(String[] args) {
        System.out.println(objects() + " " + objects((Object[]) null) + " " + objects((Object) null) + " "
                + objects(null, null) + " " + objects(1, "s"));
        System.out.println(objects((Object[]) new String[3]) + " " + objects((Object) new String[3]) + " "
                + objects(new int[3]) + " " + objects((Object[]) new int[2][3]));
        System.out.println(generic() + " " + generic("a") + " " + generic(1, 2) + " " + generic(1, 2.0) + " "
                + generic(new int[2]) + " " + generic(List.of(), List.of()));
        System.out.println(forwarded("s") + " " + bounded("a", "b")[1].length() + " " + Varargs.<Number>generic(1) + " "
                + generic(args, args));
        System.out.println(sum(2) + " " + sum(2, 1, 'a', 2L, 0.5f, Integer.valueOf(3)) + " " + rows(new int[5])
                + rows(new int[5][]) + rows());
        int[] own = {1};
        overwrite(own);
        System.out.println(
                own[0] + " " + new Implicit().count + new Varargs("a", "b") {}.count + " " + Arrays.asList(own).size());
        BiFunction<String, String, Varargs> two = Varargs::new;
        Supplier<String> none = Varargs::objects;
        Function<String[], String> whole = Varargs::objects;
        BiFunction<Integer, Integer, List<Integer>> pair = Arrays::asList;
        System.out.println(
                two.apply("a", "b").count + " " + none.get() + " " + whole.apply(args) + " " + pair.apply(1, 2));
    }
}

// expected output:
// Object[]0 null Object[]1 Object[]2 Object[]2
// String[]3 Object[]1 Object[]1 int[][]2
// Object[]0 String[]1 Integer[]2 Number[]2 int[][]1 List[]2
// Object[]2 1 Number[]1 String[][]2
// 0.0 207.0 150
// 9 02 1
// 2 Object[]0 String[]0 [1, 2]
