package java.lang.reflect;

import java.lang.annotation.Annotation;

/** A method or a constructor. */
public abstract class Executable extends AccessibleObject implements Member, GenericDeclaration {
    static final int VARARGS = 0x80;

    final int id;
    private Class<?>[] parameters;
    private GenericSignature generics;

    Executable(int id) {
        this.id = id;
    }

    static native String nameOf(int id);

    static native Class<?> resultOf(int id);

    private static native Class<?> ownerOf(int id);

    private static native int modifiersOf(int id);

    private static native Class<?>[] parametersOf(int id);

    private static native Class<?>[] exceptionsOf(int id);

    /** Those of a parameter, or of the executable itself for -1. */
    static native Object annotationsOf(int id, int parameter);

    private static native Object run(int id, Object target, Object[] args) throws Throwable;

    final Object call(Object target, Object[] args) throws Throwable {
        return run(id, target, args);
    }

    final Object readAnnotations() {
        return annotationsOf(id, -1);
    }

    final Class<?>[] parameters() {
        if (parameters == null) {
            parameters = parametersOf(id);
        }
        return parameters;
    }

    /** The arguments, with each primitive in the very box of its parameter. */
    Object[] checkedArguments(Object target, Object[] args) {
        Class<?>[] types = parameters();
        int count = args == null ? 0 : args.length;
        if (count != types.length) {
            throw new IllegalArgumentException("wrong number of arguments: " + count + " expected: " + types.length);
        }
        Object[] checked = new Object[count];
        for (int i = 0; i < count; i++) {
            if (!Conversions.fits(args[i], types[i])) {
                throw new IllegalArgumentException("argument type mismatch");
            }
            checked[i] = Conversions.widened(args[i], types[i]);
        }
        return checked;
    }

    final Object callAndWrap(Object target, Object[] args) throws InvocationTargetException {
        Object[] checked = checkedArguments(target, args);
        if (target == null) {
            DeclaredMembers.initialise(getDeclaringClass());
        }
        try {
            return run(id, target, checked);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    public Class<?> getDeclaringClass() {
        return ownerOf(id);
    }

    public int getModifiers() {
        return modifiersOf(id);
    }

    public boolean isSynthetic() {
        return false;
    }

    public boolean isVarArgs() {
        return (modifiersOf(id) & VARARGS) != 0;
    }

    public int getParameterCount() {
        return parameters().length;
    }

    public Class<?>[] getParameterTypes() {
        return parametersOf(id);
    }

    public Class<?>[] getExceptionTypes() {
        return exceptionsOf(id);
    }

    public Parameter[] getParameters() {
        Parameter[] all = new Parameter[getParameterCount()];
        for (int i = 0; i < all.length; i++) {
            all[i] = new Parameter(this, i);
        }
        return all;
    }

    public Annotation[][] getParameterAnnotations() {
        Annotation[][] all = new Annotation[getParameterCount()][];
        for (int i = 0; i < all.length; i++) {
            all[i] = DeclaredMembers.asAnnotations(annotationsOf(id, i));
        }
        return all;
    }

    public boolean equals(Object other) {
        return other instanceof Executable that && id == that.id;
    }

    final GenericSignature generics() {
        if (generics == null) {
            generics = new GenericSignature(this);
        }
        return generics;
    }

    public TypeVariable<?>[] getTypeParameters() {
        return generics().variables.clone();
    }

    public Type[] getGenericParameterTypes() {
        for (Type type : generics().types) {
            if (!(type instanceof Class)) {
                return generics().types.clone();
            }
        }
        return getParameterTypes();
    }

    public Type[] getGenericExceptionTypes() {
        return generics().exceptions.clone();
    }

    /** What stands between the modifiers and the parameters. */
    abstract String head(boolean generic);

    public String toGenericString() {
        return describe(true);
    }

    public String toString() {
        return describe(false);
    }

    private String describe(boolean generic) {
        String modifiers = Modifier.toString(getModifiers() & ~VARARGS)
                + (this instanceof Method method && method.isDefault() ? " default" : "");
        String variables = generic ? generics().describeVariables() : "";
        String list = GenericTypes.names(generic ? getGenericParameterTypes() : parameters(), ",");
        String exceptions = GenericTypes.names(generic ? getGenericExceptionTypes() : getExceptionTypes(), ",");
        return (modifiers.isEmpty() ? "" : modifiers + " ") + (variables.isEmpty() ? "" : variables + " ")
                + head(generic) + "(" + (generic && isVarArgs() ? list.substring(0, list.length() - 2) + "..." : list)
                + ")" + (exceptions.isEmpty() ? "" : " throws " + exceptions);
    }
}
