// The type of `?:` (JLS 15.25), and short circuits.
import java.util.*;
import java.util.function.*;

public class Conditionals {
    static String kind(Object o) {
        return o == null ? "null" : o.getClass().getSimpleName() + ":" + o;
    }

    static String log = "";

    static boolean is(char tag, boolean value) {
        log += tag;
        return value;
    }

    static <T> T id(T value) {
        return value;
    }

    public static void main(String[] args) {
        boolean yes = args.length == 0;
        int i = 0;
        byte b = 1;
        short s = 2;
        char c = 'c';
        Integer boxed = 3;
        Character letter = 'l';
        Byte small = 4;
        System.out.println(kind(yes ? c : 0) + " " + kind(yes ? c : i) + " " + kind(yes ? c : 70000) + " "
                + kind(yes ? b : s) + " " + kind(yes ? b : c));
        System.out.println(kind(yes ? b : 100) + " " + kind(yes ? b : 200) + " " + kind(yes ? 1 : 2.0) + " "
                + kind(yes ? boxed : 1f) + " " + kind(yes ? letter : 0));
        System.out.println(kind(yes ? boxed : Double.valueOf(1)) + " " + kind(yes ? (Object) boxed : 1.0) + " "
                + kind(yes ? 1 : "s") + " " + kind(yes ? small : s));
        System.out.println(kind(yes ? 1 : null) + " " + kind(yes ? true : 0) + " " + kind(yes ? 66 : 'a') + " "
                + kind(yes ? 1L : letter) + " " + kind(yes ? id(1) : 2.0));
        long widened = yes ? id(1) : id(2);
        byte narrow = yes ? b : 2;
        List<String> list = yes ? new ArrayList<>() : Collections.emptyList();
        IntUnaryOperator op = !yes ? x -> x : yes ? Math::abs : null;
        System.out.println(widened + " " + narrow + " " + list + " " + op.applyAsInt(-4) + " "
                + (yes ? new StringBuilder("abc") : "s").length());
        System.out.println((yes ? new int[2] : null).length + " "
                + (yes ? new ArrayList<>(List.of("x")) : new HashSet<String>()).iterator().next().length());
        for (int bits = 0; bits < 8; bits++) {
            boolean p = (bits & 1) != 0, q = (bits & 2) != 0, r = (bits & 4) != 0;
            log += is('a', p) && is('b', q) || !is('c', r);
            log += !(is('a', p) || is('b', q)) & is('c', r);
            if (is('a', p) ? is('b', q) : !is('c', r) && true) {
                log += "!";
            }
            System.out.println(log);
            log = "";
        }
    }
}

// expected output:
// Character:c Integer:99 Integer:99 Short:1 Integer:1
// Byte:1 Integer:1 Double:1.0 Float:3.0 Character:l
// Double:3.0 Integer:3 Integer:1 Short:4
// Integer:1 Boolean:true Character:B Long:1 Integer:1
// 1 1 [] 4 3
// 2 1
// truefalseac!
// truefalseab
// truefalseac!
// truefalseab!
// falsetrueac
// falsefalseab
// falsefalseac
// truefalseab!
