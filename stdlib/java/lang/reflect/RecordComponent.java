package java.lang.reflect;

import java.lang.annotation.Annotation;

/** A component of a record. */
public final class RecordComponent implements AnnotatedElement {
    private final Field field;

    RecordComponent(Field field) {
        this.field = field;
    }

    public String getName() {
        return field.getName();
    }

    public Class<?> getType() {
        return field.getType();
    }

    public Type getGenericType() {
        return field.getGenericType();
    }

    public Class<?> getDeclaringRecord() {
        return field.getDeclaringClass();
    }

    public Method getAccessor() {
        try {
            return getDeclaringRecord().getDeclaredMethod(getName());
        } catch (NoSuchMethodException e) {
            throw new InternalError(e);
        }
    }

    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return field.getAnnotation(type);
    }

    public Annotation[] getAnnotations() {
        return field.getAnnotations();
    }

    public Annotation[] getDeclaredAnnotations() {
        return field.getAnnotations();
    }

    public String toString() {
        return getType().getTypeName() + " " + getName();
    }
}
