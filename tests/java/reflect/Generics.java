import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

// Generic types as reflection shows them.
public class Generics {
    static class Box<T extends Comparable<T> & Serializable, U> extends ArrayList<T[]> implements Supplier<U> {
        class Inner<V> extends Token<Map<U, V>> {}

        Map<? super T, List<? extends Number>[]> table;
        Box<String, ?>.Inner<int[]> inner;

        public U get() {
            return null;
        }

        <X extends Exception, Y extends X> List<Y> pick(T first, List<?>... rest) throws X {
            return null;
        }
    }

    static class Token<T> {}

    public static void main(String[] args) throws Exception {
        System.out.println(Box.class.toGenericString());
        System.out.println(Box.class.getGenericSuperclass() + " " + Arrays.toString(Box.class.getGenericInterfaces()));
        System.out.println(Box.class.getDeclaredField("table").toGenericString());
        ParameterizedType inner = (ParameterizedType) Box.class.getDeclaredField("inner").getGenericType();
        System.out.println(inner + " " + inner.getOwnerType());
        Method pick = Box.class.getDeclaredMethod("pick", Comparable.class, List[].class);
        System.out.println(pick.toGenericString());
        System.out.println(pick.getGenericParameterTypes()[0].equals(Box.class.getTypeParameters()[0]) + " "
                + pick.getTypeParameters()[1].getBounds()[0].equals(pick.getGenericExceptionTypes()[0]));

        class Local<L> extends Box<String, L> {}

        System.out.println(
                new Local<int[]>() {}.getClass().getGenericSuperclass() + " " + Box.Inner.class.getGenericSuperclass());
        System.out.println(Class.forName("Generics$2").getGenericSuperclass());
        Type first = new Token<Map.Entry<String, long[]>>() {}.getClass().getGenericSuperclass();
        Type second = new Token<Map.Entry<String, long[]>>() {}.getClass().getGenericSuperclass();
        System.out.println(first + " " + first.equals(second) + " " + (first.hashCode() == second.hashCode()));
        System.out.println(Runnable.class.getGenericSuperclass() + " " + int[].class.getGenericSuperclass() + " "
                + Thread.State.class.getGenericSuperclass());
    }
}

// expected output:
// static class Generics$Box<T extends java.lang.Comparable<T> & java.io.Serializable,U>
// java.util.ArrayList<T[]> [java.util.function.Supplier<U>]
// java.util.Map<? super T, java.util.List<? extends java.lang.Number>[]> Generics$Box.table
// Generics$Box<java.lang.String, ?>$Inner<int[]> Generics$Box<java.lang.String, ?>
// <X extends java.lang.Exception,Y extends X> java.util.List<Y> Generics$Box.pick(T,java.util.List<?>...) throws X
// true true
// Generics$1Local<int[]> Generics$Token<java.util.Map<U, V>>
// Generics$Token<java.util.Map$Entry<java.lang.String, long[]>>
// Generics$Token<java.util.Map$Entry<java.lang.String, long[]>> true true
// null class java.lang.Object java.lang.Enum<java.lang.Thread$State>
