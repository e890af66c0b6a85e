package org.hamcrest;

/** A typed matcher that explains a mismatch as it finds it. */
public abstract class TypeSafeDiagnosingMatcher<T> extends BaseMatcher<T> {
    private final Class<?> type = TypeSafeMatcher.parameterOf(getClass(), "matchesSafely");

    protected abstract boolean matchesSafely(T item, Description mismatch);

    @Override
    @SuppressWarnings("unchecked")
    public final boolean matches(Object item) {
        return type.isInstance(item) && matchesSafely((T) item, Description.NONE);
    }

    @Override
    @SuppressWarnings("unchecked")
    public final void describeMismatch(Object item, Description description) {
        if (type.isInstance(item)) {
            matchesSafely((T) item, description);
        } else {
            super.describeMismatch(item, description);
        }
    }
}
