package brvm.vm;

import java.lang.reflect.Constructor;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Reflection for the class library: no access checks, and exceptions are not wrapped. */
public final class Reflect {
    private Reflect() {}

    public static Object invoke(Method method, Object target, Object... args) throws Throwable {
        return DeclaredMembers.invoke(method, target, args);
    }

    @SuppressWarnings("unchecked")
    public static <T> T construct(Constructor<T> constructor, Object... args) throws Throwable {
        return (T) DeclaredMembers.invoke(constructor, null, args);
    }

    public static Object get(Field field, Object target) {
        return DeclaredMembers.get(field, target);
    }

    public static void set(Field field, Object target, Object value) {
        DeclaredMembers.set(field, target, value);
    }
}
