package brvm.junit;

import brvm.vm.Reflect;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.ParameterResolutionException;

/** Fits the arguments of a parameterised test to its parameters. */
final class Conversions {
    private Conversions() {}

    static Object[] arguments(Object[] row, Method test, Invocation invocation) {
        Class<?>[] parameters = test.getParameterTypes();
        Object[] arguments = new Object[parameters.length];
        int index = 0;
        for (; index < arguments.length && index < row.length && !Invocation.supplies(parameters[index]); index++) {
            Object value = row[index] instanceof Named<?> named ? named.getPayload() : row[index];
            Class<?> wanted = parameters[index];
            try {
                arguments[index] = value instanceof String text && !wanted.isInstance(text) ? parse(text, wanted)
                                                                                            : widen(value, wanted);
            } catch (Throwable cause) {
                String reason = value instanceof String
                        ? "Failed to convert String \"" + value + "\" to type " + wanted.getTypeName()
                        : cause.getMessage();
                throw new ParameterResolutionException(
                        "Error converting parameter at index " + index + ": " + reason, cause);
            }
        }
        invocation.fill(arguments, index, parameters, test);
        return arguments;
    }

    /** The value as exactly the wanted type or its box, by a widening conversion if need be. */
    static Object widen(Object value, Class<?> wanted) {
        if (value == null && wanted.isPrimitive()) {
            throw new IllegalArgumentException("Cannot convert null to primitive value of type " + wanted.getName());
        }
        if (value == null || box(wanted).isInstance(value)) {
            return value;
        }
        int from = rank(value.getClass());
        if (wanted.isPrimitive() && wanted != char.class&& from > 0 && from < rank(box(wanted))) {
            Number number = value instanceof Character letter ? Integer.valueOf(letter) : (Number) value;
            if (wanted == short.class) {
                return number.shortValue();
            }
            if (wanted == int.class) {
                return number.intValue();
            }
            if (wanted == long.class) {
                return number.longValue();
            }
            if (wanted == float.class) {
                return number.floatValue();
            }
            return number.doubleValue();
        }
        throw new IllegalArgumentException("No built-in converter for source type " + value.getClass().getTypeName()
                + " and target type " + wanted.getTypeName());
    }

    private static int rank(Class<?> box) {
        return box == Byte.class                               ? 1
                : box == Short.class || box == Character.class ? 2
                : box == Integer.class                         ? 3
                : box == Long.class                            ? 4
                : box == Float.class                           ? 5
                : box == Double.class                          ? 6
                                                               : 0;
    }

    private static Class<?> box(Class<?> type) {
        return !type.isPrimitive()      ? type
                : type == int.class     ? Integer.class
                : type == long.class    ? Long.class
                : type == double.class  ? Double.class
                : type == boolean.class ? Boolean.class
                : type == char.class    ? Character.class
                : type == float.class   ? Float.class
                : type == short.class   ? Short.class
                                        : Byte.class;
    }

    private static Object parse(String text, Class<?> wanted) throws Throwable {
        Class<?> type = box(wanted);
        if (type == Integer.class) {
            return Integer.decode(text.replace("_", ""));
        }
        if (type == Long.class) {
            return Long.decode(text.replace("_", ""));
        }
        if (type == Short.class) {
            return Short.decode(text.replace("_", ""));
        }
        if (type == Byte.class) {
            return Byte.decode(text.replace("_", ""));
        }
        if (type == Double.class) {
            return Double.valueOf(text.replace("_", ""));
        }
        if (type == Float.class) {
            return Float.valueOf(text.replace("_", ""));
        }
        if (type == Boolean.class) {
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw new IllegalArgumentException("String must be 'true' or 'false' (ignoring case): " + text);
            }
            return Boolean.valueOf(text);
        }
        if (type == Character.class) {
            if (text.length() != 1) {
                throw new IllegalArgumentException("String must have length of 1: " + text);
            }
            return text.charAt(0);
        }
        if (type == Class.class) {
            return Class.forName(text);
        }
        if (type == Locale.class) {
            return Locale.forLanguageTag(text);
        }
        if (type.isEnum()) {
            return Reflect.invoke(type.getMethod("valueOf", String.class), null, text);
        }
        if (type.getName().startsWith("java.time.")) {
            return Reflect.invoke(type.getSimpleName().startsWith("Zone") && !type.getSimpleName().startsWith("Zoned")
                            ? type.getMethod("of", String.class)
                            : type.getMethod("parse", CharSequence.class),
                    null, text);
        }
        return fromFactory(text, type);
    }

    /** Uses the class's only static method from a string to itself, or else its constructor from a string. */
    private static Object fromFactory(String text, Class<?> type) throws Throwable {
        List<Method> factories = new ArrayList<>();
        for (Method method : type.getDeclaredMethods()) {
            if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == Modifier.STATIC
                    && method.getReturnType() == type && method.getParameterCount() == 1
                    && method.getParameterTypes()[0] == String.class) {
                factories.add(method);
            }
        }
        return factories.size() == 1 ? Reflect.invoke(factories.get(0), null, text)
                                     : Reflect.construct(type.getDeclaredConstructor(String.class), text);
    }
}
