package org.assertj.core.api;

import brvm.junit.Catching;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;

/** Shows, compares and looks into the values of assertions. */
final class Values {
    private Values() {}

    static String show(Object value) {
        if (value instanceof String || value instanceof Character) {
            return value instanceof String ? "\"" + value + "\"" : "'" + value + "'";
        }
        if (value instanceof Long || value instanceof Float) {
            return value + (value instanceof Long ? "L" : "f");
        }
        if (value instanceof Class<?> type) {
            return Catching.nameOf(type);
        }
if (value instanceof Map.Entry<?, ?> entry) {
    return show(entry.getKey()) + "=" + show(entry.getValue());
}
if (value instanceof Map<?, ?> map) {
    return joined(map.entrySet(), "{", "}");
}
return value instanceof Collection || value != null && value.getClass().isArray() ? joined(value, "[", "]")
                                                                                  : String.valueOf(value);
    }

    private static String joined(Object values, String open, String close) {
        StringJoiner text = new StringJoiner(", ", open, close);
        for (Object value : list(values)) {
            text.add(value == values ? "(this instance)" : show(value));
        }
        return text.toString();
    }

    /** The elements of an array or of an iterable. */
    @SuppressWarnings("unchecked")
    static <E> List<E> list(Object values) {
        List<Object> list = new ArrayList<>();
        if (values instanceof Iterable<?> iterable) {
            iterable.forEach(list::add);
        } else {
            for (int i = 0; i < Array.getLength(values); i++) {
                list.add(Array.get(values, i));
            }
        }
        return (List<E>) list;
    }

    /** By a path of names with dots, each of a getter, a field or a key. */
    static Object property(Object owner, String path) {
        for (String name : path.split("\\.")) {
            owner = owner == null ? null : owner instanceof Map < ?, ? > map ? map.get(name) : member(owner, name);
        }
        return owner;
    }

    private static Object member(Object owner, String name) {
        String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        try {
            for (String getter : List.of("get" + capital, "is" + capital, name)) {
                for (Method method : owner.getClass().getMethods()) {
                    if (method.getName().equals(getter) && method.getParameterCount() == 0) {
                        method.setAccessible(true);
                        return method.invoke(owner);
                    }
                }
            }
            Map<String, Object> fields = fields(owner);
            if (fields.containsKey(name)) {
                return fields.get(name);
            }
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Unable to read " + name + " of " + owner, failure);
        }
        throw new IllegalArgumentException(
                "Can't find any field or property with name '" + name + "' in " + owner.getClass().getName());
    }

    static Map<String, Object> fields(Object owner) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Class<?> type = owner.getClass(); type != null && !type.getName().startsWith("java.");
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) {
                    continue;
                }
                field.setAccessible(true);
                try {
                    values.putIfAbsent(field.getName(), field.get(owner));
                } catch (IllegalAccessException refused) {
                    throw new IllegalStateException(refused);
                }
            }
        }
        return values;
    }

    static Tuple tuple(Object owner, String[] paths) {
        return new Tuple(Stream.of(paths).map(path -> property(owner, path)).toArray());
    }
}
