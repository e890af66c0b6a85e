// Type patterns, guards and null in `switch`.
import java.util.*;

public class PatternSwitch {
    sealed interface Token permits Op, Word, Space {}

    enum Op implements Token { PLUS, MINUS }

    record Word(String text) implements Token {}

    static non-sealed class Space implements Token {}

    static String log = "";

    static boolean guard(int n, boolean result) {
        log += n;
        return result;
    }

    static String describe(Object o) {
        return switch (o) {
            case null -> "null";
            case Integer i when guard(1, i > 10) -> "big";
            case Integer i when guard(2, i > 0) -> "small";
            case Number n -> "number " + n;
            case String s when s.length() > 1 && s.charAt(0) == 'a' -> "a-word";
            case CharSequence s -> "text " + s.length();
            case int[] a -> "ints " + a.length;
            case List<?> l when !l.isEmpty() && l.get(0) instanceof String first -> "list of " + first;
            default -> "other";
        };
    }

    static int token(Token t) {
        return switch (t) {
            case Op.PLUS -> 1;
            case Op.MINUS -> 2;
            case Word w -> w.text().length();
            case Space _ -> 0;
        };
    }

    static <T extends Token> String old(T t) {
        switch (t) {
            case Word w:
                return w.text();
            case Op o when o == Op.PLUS:
                log += "+";
                break;
            case Op _, Space _:
                log += "_";
        }
        return log;
    }

    public static void main(String[] args) {
        for (Object o : new Object[] {
                     null, 11, 1, -1, 2.5, "ab", new StringBuilder("ab"), new int[3], List.of("x"), List.of()}) {
            System.out.println(describe(o));
        }
        System.out.println(
                token(Op.PLUS) + " " + token(Op.MINUS) + " " + token(new Word("abc")) + " " + token(new Space() {}));
        System.out.println(old(new Word("w")) + old(Op.PLUS) + old(Op.MINUS));
        for (String s : new String[] {"a", "bb", "c", null}) {
            System.out.println(switch (s) {
                case "a" -> 1;
                case String t when t.length() == 2 -> 2;
                case null, default -> 3;
            });
        }
        for (Integer i : new Integer[] {1, 50, 2, null}) {
            switch (i) {
                case 1, 3 -> System.out.println("odd");
                case null -> System.out.println("none");
                case Integer n when n > 9 -> System.out.println("many");
                case Integer n -> System.out.println(n);
            }
        }
        for (Op op : new Op[] {Op.MINUS, null}) {
            System.out.println(switch (op) {
                case PLUS -> "+";
                case MINUS -> "-";
                case null -> "?";
            });
        }
        try {
            token(null);
        } catch (NullPointerException e) {
            System.out.println("null token");
        }
        try {
            switch ((Object) null) {
                case Object o -> System.out.println("never");
            }
        } catch (NullPointerException e) {
            System.out.println("even a total pattern");
        }
    }
}

// expected output:
// null
// big
// small
// number -1
// number 2.5
// a-word
// text 2
// ints 3
// list of x
// other
// 1 2 3 0
// w11212+11212+_
// 1
// 2
// 3
// 3
// odd
// many
// 2
// none
// -
// ?
// null token
// even a total pattern
