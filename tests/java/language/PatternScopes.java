// Pattern variables around labels, loops and the older form of `switch`.
import java.util.*;
import java.util.function.*;

public class PatternScopes {
    record Box(Object content) {}

    static Object source = "text";
    static final Supplier<Integer> LENGTH = () -> source instanceof String s ? s.length() : 0;
    final boolean isText;

    PatternScopes(Object o) {
        this(o instanceof String s && !s.isEmpty(), 0);
    }

    PatternScopes(boolean isText, int unused) {
        this.isText = isText;
    }

    static String labelled(Object o) {
    unwrap:
        while (!(o instanceof String s)) {
            o = ((Box) o).content();
            continue unwrap;
        }
        return s;
    }

    static String labelledIf(Object o) {
    check:
        if (!(o instanceof String s)) {
            return "none";
        }
        return s;
    }

    static int shared(Object o) {
        switch (o) {
            case String s:
                int size = s.length();
                return size;
            case Integer i:
                size = i;
                return size;
            default:
                size = -1;
                return size;
        }
    }

    static int sameName(int way, Object o) {
        switch (way) {
            case 0:
                if (!(o instanceof String found)) {
                    return -1;
                }
                return found.length();
            default:
                if (!(o instanceof Integer found)) {
                    return -2;
                }
                return found;
        }
    }

    static String innerBreak(Object o) {
        while (!(o instanceof String s)) {
            for (;;) {
                break;
            }
            switch (1) {
                default:
                    break;
            }
            o = "made";
        }
        return s;
    }

    public static void main(String[] args) {
        System.out.println(labelled(new Box(new Box("in"))) + labelledIf("a") + labelledIf(1) + shared("abc")
                + shared(7) + shared(1.0) + innerBreak(1));
        System.out.println(sameName(0, "ab") + " " + sameName(1, 5) + " " + LENGTH.get() + " " + new PatternScopes("x").isText);
        List<Runnable> later = new ArrayList<>();
        for (Object o : List.of(new Box("b"), 2)) {
            switch (o) {
                case Box(String s) when List.of("b").stream().anyMatch(t -> t.equals(s)) -> later.add(new Runnable() {
                        public void run() {
                            System.out.println(s);
                        } });
                case Integer i when o instanceof Comparable<?> c -> later.add(() -> System.out.println(i + " " + c));
                default -> {
                }
            }
        }
        later.forEach(Runnable::run);
        int n = source instanceof String s ? s.length() : 0, m = source instanceof CharSequence s ? s.length() + n : 0;
        assert source instanceof String s && s.length() == n : m;
        System.out.println(m);
    }
}

// expected output:
// inanone37-1made
// 2 5 4 true
// b
// 2 2
// 8
