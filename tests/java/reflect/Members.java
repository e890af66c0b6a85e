import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

// Finding and using fields, methods and constructors, with the checks that reflection makes.
public class Members {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static class Base {
        public static final int LIMIT = 3;
        public long total;
        protected String name = "base";

        public String greet(String who, int... times) throws IOException {
            if (who == null) {
                throw new IOException("nobody");
            }
            return name + who + times.length;
        }
    }

    static class Derived extends Base implements Comparable<Derived> {
        private final List<String> items = null;

        private Derived(char c) {
            name = "" + c;
        }

        static double half(double x) {
            return x / 2;
        }

        public int compareTo(Derived other) {
            return 0;
        }
    }

    public static class Heir extends Derived {
        Heir() {
            super('h');
        }
    }

    record Point(int x, String label) {}

    enum Colour {
        RED {
        },

        GREEN
    }
    sealed interface Shape permits Square {}

    final class Square implements Shape {}

    public static void main(String[] args) throws Exception {
        Derived derived = Derived.class.getDeclaredConstructor(char.class).newInstance('d');
        Method greet = Derived.class.getMethod("greet", String.class, int[].class);
        show(() -> greet + " " + greet.isVarArgs() + " " + greet.invoke(derived, "!", new int[2]));
        show(() -> {
            try {
                return greet.invoke(derived, null, null);
            } catch (InvocationTargetException e) {
                return e.getCause();
            }
        });
        show(() -> greet.invoke(derived));
        show(() -> greet.invoke("text", "", null));
        show(() -> Derived.class.getDeclaredMethod("half", double.class).invoke(null, 'a'));
        show(() -> Derived.class.getMethod("half", double.class));
        show(() -> StringBuilder.class.getMethod("append", int.class).invoke(new StringBuilder("n"), (byte) 1));
        show(() -> Heir.class.getMethod("compareTo", Derived.class).getDeclaringClass());
        Field total = Derived.class.getField("total");
        total.set(derived, 7);
        show(() -> total + " " + total.getDouble(derived));
        show(() -> total.getInt(derived));
        show(() -> {
            total.set(derived, 1.0);
            return null;
        });
        show(() -> total.get("text"));
        show(() -> {
            Base.class.getField("LIMIT").set(null, 4);
            return null;
        });
        Field items = Derived.class.getDeclaredField("items");
        items.setAccessible(true);
        items.set(derived, List.of("set"));
        show(() -> items.get(derived) + " " + Modifier.toString(items.getModifiers()));
        show(() -> String.class.getDeclaredField("value").trySetAccessible());
        show(()
                        -> Arrays.toString(Point.class.getRecordComponents())
                        + Point.class.getRecordComponents()[1].getAccessor().invoke(new Point(1, "p")));
        show(()
                        -> Arrays.toString(Colour.class.getEnumConstants()) + Colour.RED.getClass().isEnum()
                        + Enum.valueOf(Colour.class, "GREEN"));
        show(() -> Arrays.toString(Shape.class.getPermittedSubclasses()) + Square.class.getDeclaredConstructors()[0]);

        class Local {}

        for (Class<?> type : List.of(int.class, void.class, int[][].class, Point[].class, Map.Entry.class, Local.class,
                     new Object() {}.getClass(), Colour.class)) {
            System.out.println(type + " " + type.getSimpleName() + " " + type.getCanonicalName() + " "
                    + type.getSuperclass() + " " + type.getEnclosingClass() + " " + type.descriptorString());
        }
        show(()
                        -> Class.forName("[Ljava.lang.String;").getComponentType() + " "
                        + Number.class.isAssignableFrom(Integer.class) + " " + long.class.isAssignableFrom(int.class));
        show(() -> Class.forName("no.Such"));
        show(() -> Integer.class.cast("text"));
        Object grid = Array.newInstance(long.class, 2, 3);
        Array.set(Array.get(grid, 1), 2, 'a');
        show(() -> Arrays.deepToString((Object[]) grid));
        show(() -> Array.getInt(Array.get(grid, 0), 0));
        show(() -> Array.getLength("text"));
        show(() -> Array.newInstance(String.class, -1));
    }
}

// expected output:
// public java.lang.String Members$Base.greet(java.lang.String,int[]) throws java.io.IOException true d!2
// java.io.IOException: nobody
// java.lang.IllegalArgumentException: wrong number of arguments: 0 expected: 2
// java.lang.IllegalArgumentException: object of type java.lang.String is not an instance of Members$Base
// 48.5
// java.lang.NoSuchMethodException: Members$Derived.half(double)
// n1
// class Members$Heir
// public long Members$Base.total 7.0
// java.lang.IllegalArgumentException: Attempt to get long field "Members$Base.total" with illegal data type conversion to int
// java.lang.IllegalArgumentException: Can not set long field Members$Base.total to java.lang.Double
// java.lang.IllegalArgumentException: Can not get long field Members$Base.total on java.lang.String
// java.lang.IllegalAccessException: Can not set static final int field Members$Base.LIMIT to java.lang.Integer
// [set] private final
// false
// [int x, java.lang.String label]p
// [RED, GREEN]falseGREEN
// [class Members$Square]Members$Square(Members)
// int int int null null I
// void void void null null V
// class [[I int[][] int[][] class java.lang.Object null [[I
// class [LMembers$Point; Point[] Members.Point[] class java.lang.Object null [LMembers$Point;
// interface java.util.Map$Entry Entry java.util.Map.Entry null interface java.util.Map Ljava/util/Map$Entry;
// class Members$1Local Local null class java.lang.Object class Members LMembers$1Local;
// class Members$1  null class java.lang.Object class Members LMembers$1;
// class Members$Colour Colour Members.Colour class java.lang.Enum class Members LMembers$Colour;
// class java.lang.String true false
// java.lang.ClassNotFoundException: no.Such
// java.lang.ClassCastException: Cannot cast java.lang.String to java.lang.Integer
// [[0, 0, 0], [0, 0, 97]]
// java.lang.IllegalArgumentException: argument type mismatch
// java.lang.IllegalArgumentException: Argument is not an array
// java.lang.NegativeArraySizeException: -1
