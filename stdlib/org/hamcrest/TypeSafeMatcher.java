package org.hamcrest;

import java.lang.reflect.Method;

/** A matcher that sees only non-null values of its type. */
public abstract class TypeSafeMatcher<T> extends BaseMatcher<T> {
    private final Class<?> type;

    protected TypeSafeMatcher() {
        type = parameterOf(getClass(), "matchesSafely");
    }

    protected TypeSafeMatcher(Class<?> type) {
        this.type = type;
    }

    static Class<?> parameterOf(Class<?> matcher, String name) {
        for (Method method : matcher.getDeclaredMethods()) {
            if (method.getName().equals(name) && !method.isSynthetic()) {
                return method.getParameterTypes()[0];
            }
        }
        return parameterOf(matcher.getSuperclass(), name);
    }

    protected abstract boolean matchesSafely(T item);

    protected void describeMismatchSafely(T item, Description description) {
        super.describeMismatch(item, description);
    }

    @Override
    @SuppressWarnings("unchecked")
    public final boolean matches(Object item) {
        return type.isInstance(item) && matchesSafely((T) item);
    }

    @Override
    @SuppressWarnings("unchecked")
    public final void describeMismatch(Object item, Description description) {
        if (item == null) {
            super.describeMismatch(null, description);
        } else if (type.isInstance(item)) {
            describeMismatchSafely((T) item, description);
        } else {
            description.appendText("was a " + item.getClass().getName() + " (").appendValue(item).appendText(")");
        }
    }
}
