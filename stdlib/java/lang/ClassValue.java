package java.lang;

import java.util.HashMap;
import java.util.Objects;

/** A value computed once for each class. */
public abstract class ClassValue<T> {
    private final HashMap<Class<?>, T> values = new HashMap<>();

    protected ClassValue() {}

    protected abstract T computeValue(Class<?> type);

    public T get(Class<?> type) {
        if (!values.containsKey(Objects.requireNonNull(type))) {
            values.put(type, computeValue(type));
        }
        return values.get(type);
    }

    public void remove(Class<?> type) {
        values.remove(type);
    }
}
