package brvm.junit;

import brvm.vm.Reflect;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import junit.framework.AssertionFailedError;
import junit.framework.TestCase;

/** Finds and creates JUnit 3 tests. */
public final class Junit3 {
    private Junit3() {}

    static boolean owns(Class<?> type) {
        return TestCase.class.isAssignableFrom(type) && !type.isAnnotationPresent(org.junit.runner.RunWith.class);
    }

    private static boolean isTest(Method method) {
        return method.getName().startsWith("test") && method.getParameterCount() == 0
                && Modifier.isPublic(method.getModifiers()) && method.getReturnType() == void.class;
    }

    static boolean has(Class<?> type, String name) {
        for (Class<?> owner = type; owner != TestCase.class; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (method.getName().equals(name) && isTest(method)) {
                    return true;
                }
            }
        }
        return false;
    }

    public static List<String> names(Class<?> type) {
        List<String> names = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner != TestCase.class; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (isTest(method) && (owner == type || !names.contains(method.getName()))) {
                    names.add(method.getName());
                }
            }
        }
        return names;
    }

    public static TestCase create(Class<?> type, String name) throws Throwable {
        Constructor<?> plain = null;
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (!Modifier.isPublic(constructor.getModifiers())) {
                continue;
            }
            Class<?>[] parameters = constructor.getParameterTypes();
            if (parameters.length == 1 && parameters[0] == String.class) {
                return (TestCase) Reflect.construct(constructor, name);
            }
            if (parameters.length == 0) {
                plain = constructor;
            }
        }
        if (plain == null) {
            throw new AssertionFailedError(
                    "Class " + type.getName() + " has no public constructor TestCase(String name) or TestCase()");
        }
        TestCase test = (TestCase) Reflect.construct(plain);
        test.setName(name);
        return test;
    }
}
