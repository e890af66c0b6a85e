package junitx.util;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Lets a test call a private method. */
public class PrivateAccessor {
    private PrivateAccessor() {}

    /** Calls the method of the object's class or a superclass, and throws what it throws. */
    public static Object invoke(Object object, String name, Class<?>[] types, Object[] args) throws Throwable {
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            Method method;
            try {
                method = type.getDeclaredMethod(name, types);
            } catch (NoSuchMethodException notDeclaredHere) {
                continue;
            }
            method.setAccessible(true);
            try {
                return method.invoke(object, args);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
        throw new NoSuchMethodException(object.getClass().getName() + "." + name);
    }
}
