package java.lang.reflect;

import brvm.vm.Vm;
import java.util.ArrayList;
import java.util.StringJoiner;

/** Not in the JDK: the generic types of a class, a method or a field, read from the text that the compiler gives. */
public final class GenericSignature {
    public final TypeVariable<?>[] variables;
    /** A class's superclass and interfaces, a method's parameters, or a field's type. */
    public final Type[] types;
    final Type result;
    final Type[] exceptions;

    private final GenericDeclaration scope;
    private final boolean isField;
    private final String text;
    private int at;

    private static native Object ofClass(Class<?> type);

    private static native Object ofExecutable(int id);

    private static native Object ofField(Class<?> owner, int index);

    public GenericSignature(Class<?> type) {
        this(type, ofClass(type), false);
    }

    GenericSignature(Executable executable) {
        this(executable, ofExecutable(executable.id), false);
    }

    GenericSignature(Class<?> owner, int field) {
        this(owner, ofField(owner, field), true);
    }

    private GenericSignature(GenericDeclaration scope, Object signature, boolean isField) {
        this.scope = scope;
        this.isField = isField;
        text = (String) signature;
        ArrayList<GenericTypes.Variable> declared = new ArrayList<>();
        for (boolean more = take('<'); more && !take('>'); take(',')) {
            declared.add(new GenericTypes.Variable(scope, name(), this, at));
            // Bounds may name variables that come later, so they are read when they are asked for.
            at = text.indexOf(',', at);
        }
        variables = declared.toArray(new TypeVariable<?>[0]);
        boolean isMethod = take('(');
        ArrayList<Type> listed = new ArrayList<>();
        while (at < text.length() && !take(')')) {
            listed.add(type());
        }
        types = listed.toArray(new Type[0]);
        result = isMethod ? type() : null;
        exceptions = each('^');
    }

    Type[] boundsAt(int place) {
        at = place;
        return each(':');
    }

    private boolean take(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private String name() {
        int start = at;
        while (":;<^".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private Type[] each(char mark) {
        ArrayList<Type> found = new ArrayList<>();
        while (take(mark)) {
            found.add(type());
        }
        return found.toArray(new Type[0]);
    }

    private Type type() {
        char kind = text.charAt(at++);
        if (kind == '[') {
            Type component = type();
            return component instanceof Class<?> plain ? plain.arrayType() : new GenericTypes.ArrayOf(component);
        }
        if (kind != 'L' && kind != 'T') {
            return new GenericTypes.Wildcard(kind == '+' ? type() : Object.class, kind == '-' ? type() : null);
        }
        String name = name();
        Type owner = take('^') ? type() : null;
        ArrayList<Type> arguments = new ArrayList<>();
        for (boolean more = take('<'); more && !take('>');) {
            arguments.add(type());
        }
        take(';');
        if (kind == 'T') {
            return variable(name);
        }
        Class<?> raw = named(name);
        return arguments.isEmpty() && !(owner instanceof ParameterizedType)
                ? raw
                : new GenericTypes.Applied(
                          raw, owner == null ? raw.getDeclaringClass() : owner, arguments.toArray(new Type[0]));
    }

    private static Class<?> named(String name) {
        try {
            return Class.forPrimitiveName(name) != null ? Class.forPrimitiveName(name)
                                                        : Class.forName(name, false, null);
        } catch (ClassNotFoundException e) {
            throw new TypeNotPresentException(name, e);
        }
    }

    private static Type among(TypeVariable<?>[] variables, String name) {
        for (TypeVariable<?> variable : variables) {
            if (variable.getName().equals(name)) {
                return variable;
            }
        }
        return null;
    }

    private Type variable(String name) {
        Type found = among(variables, name);

        Class<?> outer = scope instanceof Executable executable ? executable.getDeclaringClass() : (Class<?>) scope;
        for (Class<?> inner = null; found == null && outer != null; inner = outer, outer = outer.getEnclosingClass()) {
            if (inner != null && !inner.isMemberClass()) {
                found = ofSomeMethod(outer, name);
            }
            if (found == null && (outer != scope || isField)) {
                found = among(outer.getTypeParameters(), name);
            }
        }
        if (found == null) {
            throw Vm.unsupported("reflection on the type variable " + name + " of a constructor");
        }
        return found;
    }

    /** The method around a local class is not known, so this takes the first that declares such a variable. */
    private static Type ofSomeMethod(Class<?> owner, String name) {
        for (Method method : owner.getDeclaredMethods()) {
            Type found = among(method.getTypeParameters(), name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The variables with their bounds, as {@code toGenericString} shows them. */
    public String describeVariables() {
        StringJoiner all = new StringJoiner(",", "<", ">").setEmptyValue("");
        for (TypeVariable<?> variable : variables) {
            String bounds = GenericTypes.names(variable.getBounds(), " & ");
            all.add(bounds.equals("java.lang.Object") ? variable.getName() : variable + " extends " + bounds);
        }
        return all.toString();
    }
}
