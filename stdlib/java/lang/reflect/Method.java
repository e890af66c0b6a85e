package java.lang.reflect;

/** A method, as reflection sees it. */
public final class Method extends Executable {
    private String name;
    /** The public class through which an inherited method is reached, or null. */
    private final Class<?> heir;

    Method(int id) {
        this(id, null);
    }

    Method(int id, Class<?> heir) {
        super(id);
        this.heir = heir;
    }

    AccessibleObject copy() {
        return new Method(id, heir);
    }

    public Class<?> getDeclaringClass() {
        return heir == null ? super.getDeclaringClass() : heir;
    }

    public boolean equals(Object other) {
        return other instanceof Method that && id == that.id && heir == that.heir;
    }

    public String getName() {
        if (name == null) {
            name = nameOf(id).intern();
        }
        return name;
    }

    public Class<?> getReturnType() {
        return resultOf(id);
    }

    public boolean isBridge() {
        return heir != null && heir.getClassLoader() != null;
    }

    public boolean isSynthetic() {
        return isBridge();
    }

    public boolean isDefault() {
        return getDeclaringClass().isInterface()
                && (getModifiers() & (Modifier.ABSTRACT | Modifier.STATIC | Modifier.PRIVATE)) == 0;
    }

    public Object invoke(Object target, Object... args) throws IllegalAccessException, InvocationTargetException {
        checkAccess();
        return callAndWrap(Modifier.isStatic(getModifiers()) ? null : target, args);
    }

    Object[] checkedArguments(Object target, Object[] args) {
        if (!Modifier.isStatic(getModifiers()) && !getDeclaringClass().isInstance(target)) {
            if (target == null) {
                throw new NullPointerException();
            }
            throw new IllegalArgumentException("object of type " + target.getClass().getName()
                    + " is not an instance of " + getDeclaringClass().getName());
        }
        return super.checkedArguments(target, args);
    }

    public int hashCode() {
        return getDeclaringClass().getName().hashCode() ^ getName().hashCode();
    }

    String head(boolean generic) {
        return (generic ? getGenericReturnType() : getReturnType()).getTypeName() + " "
                + getDeclaringClass().getTypeName() + "." + getName();
    }

    public Type getGenericReturnType() {
        return generics().result;
    }

    @SuppressWarnings("unchecked")
    public TypeVariable<Method>[] getTypeParameters() {
        return (TypeVariable<Method>[]) super.getTypeParameters();
    }
}
