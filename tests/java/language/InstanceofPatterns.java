// The scope of pattern variables (JLS 6.3.1, 6.3.2).
import java.util.*;
import java.util.function.*;

public class InstanceofPatterns {
    static String s = "field";
    static Object source = "init";
    static final int LENGTH = source instanceof String text ? text.length() : -1;
    static int calls;

    static Object next() {
        return ++calls < 3 ? (Object) calls : "done";
    }

    static String early(Object o) {
        if (!(o instanceof String s)) {
            return s;
        }
        return s.toUpperCase();
    }

    static String otherwise(Object o) {
        if (o instanceof Integer i && i > 0) {
            i++;
        } else {
            return "no";
        }
        return "yes " + i;
    }

    static <T> int generic(Collection<T> items) {
        return items instanceof List<T> list ? list.indexOf(list.get(0)) : -1;
    }

    public static void main(String[] args) {
        System.out.println(early("a") + early(1) + early(null) + otherwise(4) + otherwise(-4) + LENGTH);
        for (Object o : new Object[] {"", "text", 5, null, new int[] {7}}) {
            System.out.println((o instanceof String s && !s.isEmpty()) + " " + (!(o instanceof Integer i) || i > 9)
                    + " " + (!(o instanceof int[] a) ? s : a[0]));
        }
        while (!(next() instanceof String result)) {
            System.out.print(".");
        }
        System.out.println(result + calls);
        calls = 0;
        for (; next() instanceof Integer n; System.out.print(n)) {
            n *= 2;
        }
        calls = 0;
        do {
            System.out.print("d");
        } while (!(next() instanceof final String last));
        System.out.println(last);
        List<Supplier<Object>> kept = new ArrayList<>();
        for (Object o : List.of(1, "b", 3)) {
            if (o instanceof Integer i) {
                kept.add(() -> i * 2);
            }
        }
        System.out.println(
                kept.get(0).get() + " " + kept.get(1).get() + " " + generic(List.of(1)) + generic(Set.of(1)));
        Object changing = "old";
        if (changing instanceof String before && (changing = 1) instanceof Integer after) {
            System.out.println(before + after);
        }
        Predicate<Object> blank = o -> o instanceof CharSequence c && c.length() == 0;
        System.out.println(
                blank.test("") + " " + (s instanceof String same ? same : "") + " " + (null instanceof Object));
    }
}

// expected output:
// Afieldfieldyes 5no4
// false true field
// true true field
// false false field
// false true field
// false true 7
// ..done3
// 24ddddone
// 2 6 0-1
// old1
// true field false
