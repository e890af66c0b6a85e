// The names that classes have at run time.
import java.util.function.*;

public class ClassNames {
    static class Nested {
        interface Deeper {}
        Object inside = new Object() {};
    }

    class Inner {}

    enum Kind {
        PLAIN,
        BODY {}
    }
    static Object field = new Object() {};

    static void show(Class<?> c) {
        System.out.println(
                c.getName() + " [" + c.getSimpleName() + "] " + c.getCanonicalName() + " " + c.isAnonymousClass());
    }

    static Object neverCalled() {
        class Local {}

        return new Object() {};
    }

    static Object second() {
        return new Object() {
            Object inner = new Object() {};
            public String toString() {
                return inner.getClass().getName();
            }
        };
    }

    public static void main(String[] args) {
        class Local {
            class Member {}
        }

        show(new Object() {}.getClass());
        show(Local.class);
        show(Local.Member.class);
        show(second().getClass());
        System.out.println(second());
        show(field.getClass());
        show(Nested.Deeper.class);
        show(new Nested().inside.getClass());
        show(Inner[][].class);
        show(Kind.BODY.getClass());
        show(int.class);
        show(void.class);
        Supplier<Object> lambda = () -> new Object() {};
        show(lambda.get().getClass());
        System.out.println(
                Nested.Deeper.class + " " + Kind.class + " " + long[].class + " " + (Integer.TYPE == int.class));
    }
}

// expected output:
// ClassNames$4 [] null true
// ClassNames$2Local [Local] null false
// ClassNames$2Local$Member [Member] null false
// ClassNames$3 [] null true
// ClassNames$3$1
// ClassNames$1 [] null true
// ClassNames$Nested$Deeper [Deeper] ClassNames.Nested.Deeper false
// ClassNames$Nested$1 [] null true
// [[LClassNames$Inner; [Inner[][]] ClassNames.Inner[][] false
// ClassNames$Kind$1 [] null true
// int [int] int false
// void [void] void false
// ClassNames$5 [] null true
// interface ClassNames$Nested$Deeper class ClassNames$Kind class [J true
