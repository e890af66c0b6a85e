package java.lang.reflect;

import brvm.vm.Annotations;
import brvm.vm.Vm;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;

/** The kinds of type that are not classes. Each equals any other implementation of its interface with equal parts. */
final class GenericTypes {
    private GenericTypes() {}

    static String names(Type[] types, String separator) {
        StringJoiner names = new StringJoiner(separator);
        for (Type type : types) {
            names.add(type.getTypeName());
        }
        return names.toString();
    }

    static final class Variable implements TypeVariable<GenericDeclaration> {
        private final GenericDeclaration declaration;
        private final String name;
        private final GenericSignature signature;
        private final int boundsPlace;

        Variable(GenericDeclaration declaration, String name, GenericSignature signature, int boundsPlace) {
            this.declaration = declaration;
            this.name = name;
            this.signature = signature;
            this.boundsPlace = boundsPlace;
        }

        public Type[] getBounds() {
            return signature.boundsAt(boundsPlace);
        }

        public GenericDeclaration getGenericDeclaration() {
            return declaration;
        }

        public String getName() {
            return name;
        }

        public <T extends Annotation> T getAnnotation(Class<T> type) {
            return Annotations.find(getAnnotations(), type);
        }

        public Annotation[] getAnnotations() {
            return getDeclaredAnnotations();
        }

        public Annotation[] getDeclaredAnnotations() {
            throw Vm.unsupported("the annotations of a type variable");
        }

        public boolean equals(Object other) {
            return other instanceof Variable that && declaration.equals(that.declaration) && name.equals(that.name);
        }

        public int hashCode() {
            return declaration.hashCode() ^ name.hashCode();
        }

        public String toString() {
            return name;
        }
    }

    static final class Applied implements ParameterizedType {
        private final Class<?> raw;
        private final Type owner;
        private final Type[] arguments;

        Applied(Class<?> raw, Type owner, Type[] arguments) {
            this.raw = raw;
            this.owner = owner;
            this.arguments = arguments;
        }

        public Type[] getActualTypeArguments() {
            return arguments.clone();
        }

        public Type getRawType() {
            return raw;
        }

        public Type getOwnerType() {
            return owner;
        }

        public boolean equals(Object other) {
            return other instanceof ParameterizedType that && raw == that.getRawType()
                    && Objects.equals(owner, that.getOwnerType())
                    && Arrays.equals(arguments, that.getActualTypeArguments());
        }

        public int hashCode() {
            return Arrays.hashCode(arguments) ^ Objects.hashCode(owner) ^ raw.hashCode();
        }

        public String toString() {
            return (owner == null ? raw.getName() : owner.getTypeName() + "$" + raw.getSimpleName())
                    + (arguments.length == 0 ? "" : "<" + names(arguments, ", ") + ">");
        }
    }

    static final class ArrayOf implements GenericArrayType {
        private final Type component;

        ArrayOf(Type component) {
            this.component = component;
        }

        public Type getGenericComponentType() {
            return component;
        }

        public boolean equals(Object other) {
            return other instanceof GenericArrayType that && component.equals(that.getGenericComponentType());
        }

        public int hashCode() {
            return component.hashCode();
        }

        public String toString() {
            return component.getTypeName() + "[]";
        }
    }

    static final class Wildcard implements WildcardType {
        private final Type upper;
        private final Type lower;

        Wildcard(Type upper, Type lower) {
            this.upper = upper;
            this.lower = lower;
        }

        public Type[] getUpperBounds() {
            return new Type[] {upper};
        }

        public Type[] getLowerBounds() {
            return lower == null ? new Type[0] : new Type[] {lower};
        }

        public boolean equals(Object other) {
            return other instanceof WildcardType that && Arrays.equals(getUpperBounds(), that.getUpperBounds())
                    && Arrays.equals(getLowerBounds(), that.getLowerBounds());
        }

        public int hashCode() {
            return Arrays.hashCode(getLowerBounds()) ^ Arrays.hashCode(getUpperBounds());
        }

        public String toString() {
            return lower != null            ? "? super " + lower.getTypeName()
                    : upper == Object.class ? "?"
                                            : "? extends " + upper.getTypeName();
        }
    }
}
