package org.jmock.internal;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;

/** One call on a mock. */
public record Invocation(Object mock, Method method, Object[] args) {
    public boolean matches(Invocation other) {
        return mock == other.mock && method.equals(other.method) && Arrays.deepEquals(args, other.args);
    }

    /** The answer where no action is given. */
    public Object emptyResult() {
        Class<?> type = method.getReturnType();
        if (type.isPrimitive() && type != void.class) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        return type == String.class ? "" : null;
    }
}
