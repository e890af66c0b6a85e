// References in every kind of register and variable survive collections.
import java.util.*;
import java.util.function.*;

public class Survivors {
    record Tree(Tree left, long weight, Tree right) {
        static Tree of(int depth) {
            return depth == 0 ? null : new Tree(of(depth - 1), depth, of(depth - 1));
        }

        long total() {
            return weight + (left == null ? 0 : left.total() + right.total());
        }
    }

    static class Late {
        static final String NAME = fresh("late");
    }

    static String fresh(String s) {
        return new StringBuilder(s).reverse().reverse().toString();
    }

    static String join(String a, long n, String b, double d, String c) {
        return a + n + b + d + c;
    }

    static Object pending() {
        try {
            return fresh("pending");
        } finally {
            Tree.of(3);
        }
    }

    public static void main(String[] args) {
        System.out.println(Tree.of(5).total());
        System.out.println(
                join(fresh("a"), Tree.of(2).total(), join(fresh("b"), 1, Late.NAME, 2, fresh("c")), 0.5, fresh("d")));
        for (int i = 0; i < 4; i++) {
            if (i % 2 == 0) {
                long number = 0x1234567890L * i;
                fresh("x");
                System.out.println(number);
            } else {
                String text = fresh("odd");
                fresh("y");
                System.out.println(text);
            }
        }
        String maybe;
        if (args.length == 0) {
            maybe = fresh("assigned");
            Tree.of(2);
            System.out.println(maybe);
        }
        try {
            try {
                throw new IllegalStateException(fresh("thrown"));
            } finally {
                Tree.of(3);
            }
        } catch (IllegalStateException e) {
            Tree.of(2);
            System.out.println(e.getMessage() + pending());
        }
        Object[][] grid = {{fresh("g"), 1000, 2.5}, {new int[] {1}.length, fresh("h")}};
        Supplier<String> closure =
                ((Function<String, Supplier<String>>) s -> () -> s + fresh("!")).apply(fresh("closure"));
        System.out.println(fresh("left") + switch (grid.length) {
            case 2 -> {
                try {
                    yield fresh("in") + 1 / args.length;
                } catch (ArithmeticException e) {
                    yield fresh("caught");
                }
            }
            default -> "";
        } + closure.get() + Arrays.deepToString(grid));
    }
}

// expected output:
// 57
// a4b1late2.0c0.5d
// 0
// odd
// 156374987040
// odd
// assigned
// thrownpending
// leftcaughtclosure![[g, 1000, 2.5], [1, h]]
