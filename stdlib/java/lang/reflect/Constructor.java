package java.lang.reflect;

/** A constructor, as reflection sees it. */
public final class Constructor<T> extends Executable {
    Constructor(int id) {
        super(id);
    }

    AccessibleObject copy() {
        return new Constructor<T>(id);
    }

    @SuppressWarnings("unchecked")
    public Class<T> getDeclaringClass() {
        return (Class<T>) super.getDeclaringClass();
    }

    public String getName() {
        return getDeclaringClass().getName();
    }

    @SuppressWarnings("unchecked")
    public T newInstance(Object... args)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        checkAccess();
        if (Enum.class.isAssignableFrom(getDeclaringClass())) {
            throw new IllegalArgumentException("Cannot reflectively create enum objects");
        }
        if (Modifier.isAbstract(getDeclaringClass().getModifiers())) {
            throw new InstantiationException();
        }
        return (T) callAndWrap(null, args);
    }

    public int hashCode() {
        return getName().hashCode();
    }

    String head(boolean generic) {
        return getName();
    }

    @SuppressWarnings("unchecked")
    public TypeVariable<Constructor<T>>[] getTypeParameters() {
        return (TypeVariable<Constructor<T>>[]) super.getTypeParameters();
    }
}
