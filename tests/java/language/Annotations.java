// Annotations are accepted wherever Java allows them.
import java.lang.annotation.*;
import java.util.*;

@SuppressWarnings("all")
public class Annotations {
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD, ElementType.PARAMETER, ElementType.LOCAL_VARIABLE,
            ElementType.CONSTRUCTOR})
    @interface Info {
        int LIMIT = 3;
        String value() default "none";
        int[] numbers() default {};
        Class<?> type() default Object.class;
        Deprecated nested() default @Deprecated;
    }
    @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
    @interface Sure {}
    @FunctionalInterface
    interface Action {
        void run(@Info int n);
    }

    @Info(value = "a"
                    + "b",
            numbers =
                    {
                            1,
                            Info.LIMIT,
                    },
            type = int[].class)
    static class Marked<@Sure T extends @Sure Object> {
        @Info @Deprecated(since = "1") private @Sure String @Sure[] names = new @Sure String @Sure[1];

        @Info(numbers = 1)
        Marked() {}

        int size(@Sure Marked<T> this) throws @Sure RuntimeException {
            return names.length;
        }
    }

    enum Level { @Deprecated LOW, HIGH }

    record Point(@Info("x") int x) {
        @Override
        public int x() {
            return x + 1;
        }
    }

    public static void main(@Info final String... args) {
        @Info List<@Sure String> list = new @Sure ArrayList<>();
        Object o = (@Sure Object) list;
        Action action = (@Info int n) -> System.out.println(n + " " + (o instanceof @Sure List));
        action.run(new Marked<String>().size() + Info.LIMIT + new Point(1).x() + Level.LOW.ordinal());
    }
}

// expected output:
// 6 true
