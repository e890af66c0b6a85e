// Nested, generic and exhaustive record patterns.
import java.util.*;

public class RecordPatterns {
    sealed interface Expr {}

    record Num(int value) implements Expr {}

    record Add(Expr left, Expr right) implements Expr {}

    record Neg(Expr operand) implements Expr {}

    record Pair<A, B>(A first, B second) {}

    sealed interface Option<T> {
        record Some<T>(T value) implements Option<T> {}

        record None<T>() implements Option<T> {}
    }
    sealed interface Only<T> {}

    record OfText() implements Only<String> {}

    record OfAny<T>(T value) implements Only<T> {}

    record Faulty(int n) {
        public int n() {
            throw new IllegalStateException("accessor");
        }
    }

    static Expr simplify(Expr e) {
        return switch (e) {
            case Neg(Neg(var inner)) -> simplify(inner);
            case Neg(Num(int v)) -> new Num(-v);
            case Add(Num(int zero), Expr right) when zero == 0 -> simplify(right);
            case Add(Num(var a), Num(var b)) -> new Num(a + b);
            case Add(var left, var right) -> new Add(simplify(left), simplify(right));
            case Neg _, Num _ -> e;
        };
    }

    static int both(Pair<Option<String>, Option<Integer>> pair) {
        return switch (pair) {
            case Pair(Option.Some(var s), Option.Some(var n)) -> s.length() + n;
            case Pair(Option.None(), Option.Some<Integer>(Integer n)) -> n;
            case Pair(_, Option.None<Integer> _) -> 0;
        };
    }

    static int only(Only<Integer> only) {
        return switch (only) {
            case OfAny(var n) -> n + 1;
        };
    }

    public static void main(String[] args) {
        System.out.println(simplify(
                new Add(new Neg(new Neg(new Add(new Num(0), new Neg(new Num(4))))), new Add(new Num(1), new Num(2)))));
        System.out.println(both(new Pair<>(new Option.Some<>("ab"), new Option.Some<>(5))) + " "
                + both(new Pair<>(new Option.None<>(), new Option.Some<>(5))));
        System.out.println(both(new Pair<>(null, new Option.None<>())) + " " + only(new OfAny<>(1)));
        try {
            both(new Pair<>(null, null));
        } catch (MatchException e) {
            System.out.println(e);
        }
        Object o = new Pair<>("s", null);
        System.out.println((o instanceof Pair(String a, Object b)) + " " + (o instanceof Pair(String a, String b)) + " "
                + (o instanceof Pair<?, ?>(Integer a, var b)));
        Pair<String, String> typed = new Pair<>(null, "x");
        System.out.println(typed instanceof Pair(String a, CharSequence b) ? a + b : "no");
        try {
            System.out.println((Object) new Faulty(1) instanceof Faulty(int n));
        } catch (MatchException e) {
            System.out.println(e + " / " + e.getCause());
        }
        Pair<? extends Number, List<String>> wild = new Pair<>(2.5, List.of("q"));
        if (wild instanceof Pair(var number, var list)) {
            System.out.println(number.intValue() + list.get(0).toUpperCase());
        }
    }
}

// expected output:
// Add[left=Num[value=-4], right=Num[value=3]]
// 7 5
// 0 2
// java.lang.MatchException
// true false false
// nullx
// java.lang.MatchException: java.lang.IllegalStateException: accessor / java.lang.IllegalStateException: accessor
// 2Q
