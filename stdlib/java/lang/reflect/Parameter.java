package java.lang.reflect;

import java.lang.annotation.Annotation;

/** A parameter of a method or a constructor. As with javac's defaults, its name is not kept. */
public final class Parameter implements AnnotatedElement {
    private final Executable executable;
    private final int index;

    Parameter(Executable executable, int index) {
        this.executable = executable;
        this.index = index;
    }

    public Executable getDeclaringExecutable() {
        return executable;
    }

    public Class<?> getType() {
        return executable.parameters()[index];
    }

    public Type getParameterizedType() {
        Type[] types = executable.getGenericParameterTypes();
        return types.length == executable.getParameterCount() ? types[index] : getType();
    }

    public String getName() {
        return "arg" + index;
    }

    public boolean isNamePresent() {
        return false;
    }

    public int getModifiers() {
        return 0;
    }

    public boolean isVarArgs() {
        return executable.isVarArgs() && index == executable.getParameterCount() - 1;
    }

    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return getDeclaredAnnotation(type);
    }

    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    public Annotation[] getDeclaredAnnotations() {
        return DeclaredMembers.asAnnotations(Executable.annotationsOf(executable.id, index));
    }

    public boolean equals(Object other) {
        return other instanceof Parameter that && executable.equals(that.executable) && index == that.index;
    }

    public int hashCode() {
        return executable.hashCode() ^ index;
    }

    public String toString() {
        return (isVarArgs() ? getType().getComponentType().getTypeName() + "..." : getType().getTypeName()) + " "
                + getName();
    }
}
