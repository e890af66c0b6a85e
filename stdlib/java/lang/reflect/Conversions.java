package java.lang.reflect;

/** The widening of boxed primitives that reflection performs (JLS 5.1.2). */
final class Conversions {
    private Conversions() {}

    private static int rank(Class<?> type) {
        if (type == byte.class || type == Byte.class) {
            return 1;
        }
        if (type == short.class || type == Short.class || type == Character.class) {
            return 2;
        }
        if (type == int.class || type == Integer.class) {
            return 3;
        }
        if (type == long.class || type == Long.class) {
            return 4;
        }
        if (type == float.class || type == Float.class) {
            return 5;
        }
        return type == double.class || type == Double.class ? 6 : 0;
    }

    static boolean fits(Object value, Class<?> type) {
        if (!type.isPrimitive()) {
            return value == null || type.isInstance(value);
        }
        if (type == boolean.class) {
            return value instanceof Boolean;
        }
        if (type == char.class) {
            return value instanceof Character;
        }
        int from = value == null ? 0 : rank(value.getClass());
        return from > 0 && from <= rank(type) && !(type == short.class&& value instanceof Character);
    }

    /** A value that fits the type, in the type's own box if it is primitive. */
    static Object widened(Object value, Class<?> type) {
        if (!type.isPrimitive() || type == boolean.class || type == char.class || type == byte.class) {
            return value;
        }
        Number number = value instanceof Character c ? Integer.valueOf(c.charValue()) : (Number) value;
        if (type == short.class) {
            return number.shortValue();
        }
        if (type == int.class) {
            return number.intValue();
        }
        if (type == long.class) {
            return number.longValue();
        }
        if (type == float.class) {
            return number.floatValue();
        }
        return number.doubleValue();
    }
}
