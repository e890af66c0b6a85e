package brvm.vm;

import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Array;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.StringJoiner;

/** Makes annotation objects, and answers the calls on them. */
public final class Annotations implements InvocationHandler {
    private final Class<?> type;
    private final String[] names;
    private final Object[] values;

    private Annotations(Class<?> type, String[] names, Object[] values) {
        this.type = type;
        this.names = names;
        this.values = values;
    }

    /** Called by compiled code, with a value for every element. */
    public static Object make(Class<?> type, String[] names, Object[] values) {
        return DeclaredMembers.proxy(new Class<?>[] {type}, new Annotations(type, names, values));
    }

    /** The annotation of that type, or null. */
    public static <A extends Annotation> A find(Annotation[] annotations, Class<A> type) {
        if (type == null) {
            throw new NullPointerException();
        }
        for (Annotation annotation : annotations) {
            if (type.isInstance(annotation)) {
                return type.cast(annotation);
            }
        }
        return null;
    }

    /** The annotations of that type, with those inside its container if it is repeatable. */
    @SuppressWarnings("unchecked")
    public static <A extends Annotation> A[] findAll(Annotation[] annotations, Class<A> type) {
        Repeatable repeatable = type.getDeclaredAnnotation(Repeatable.class);
        ArrayList<Object> found = new ArrayList<>();
        for (Annotation annotation : annotations) {
            if (type.isInstance(annotation)) {
                found.add(annotation);
            } else if (repeatable != null && repeatable.value().isInstance(annotation)) {
                Collections.addAll(found, (Object[]) behind(annotation).valueOf("value"));
            }
        }
        return found.toArray((A[]) Array.newInstance(type, 0));
    }

    private static Annotations behind(Object annotation) {
        return (Annotations) Proxy.getInvocationHandler(annotation);
    }

    public Object invoke(Object proxy, Method method, Object[] args) {
        String name = method.getName();
        if (args != null) {
            return type.isInstance(args[0]) && hasSameValues(args[0]);
        }
        if (name.equals("annotationType")) {
            return type;
        }
        if (name.equals("hashCode")) {
            return hash();
        }
        if (name.equals("toString")) {
            return text();
        }
        Object value = valueOf(name);
        if (!value.getClass().isArray()) {
            return value;
        }
        Object copy = Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
        System.arraycopy(value, 0, copy, 0, Array.getLength(value));
        return copy;
    }

    private Object valueOf(String name) {
        int index = 0;
        while (!names[index].equals(name)) {
            index++;
        }
        return values[index];
    }

    private boolean hasSameValues(Object other) {
        try {
            for (int i = 0; i < names.length; i++) {
                if (!Objects.deepEquals(values[i], Reflect.invoke(type.getDeclaredMethod(names[i]), other))) {
                    return false;
                }
            }
            return true;
        } catch (Throwable unreadable) {
            return false;
        }
    }

    private int hash() {
        int sum = 0;
        // The deep hash of a single element is 31 more than that element's, be it an array or not.
        for (int i = 0; i < names.length; i++) {
            sum += 127 * names[i].hashCode() ^ Arrays.deepHashCode(new Object[] {values[i]}) - 31;
        }
        return sum;
    }

    private String text() {
        StringJoiner text = new StringJoiner(", ", "@" + type.getCanonicalName() + "(", ")");
        for (int i = 0; i < names.length; i++) {
            text.add((names.length == 1 && names[0].equals("value") ? "" : names[i] + "=") + literal(values[i]));
        }
        return text.toString();
    }

    private static String literal(Object value) {
        if (value.getClass().isArray()) {
            StringJoiner text = new StringJoiner(", ", "{", "}");
            for (int i = 0; i < Array.getLength(value); i++) {
                text.add(literal(Array.get(value, i)));
            }
            return text.toString();
        }
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
        }
        if (value instanceof Class<?> named) {
            return named.getCanonicalName() + ".class";
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Byte) {
            return String.format("(byte)0x%02x", value);
        }
        return value instanceof Character ? "'" + value + "'"
                                          : value
                        + (value instanceof Long                 ? "L"
                                        : value instanceof Float ? "f"
                                                                 : "");
    }
}
