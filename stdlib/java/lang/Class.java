package java.lang;

import brvm.vm.Annotations;
import brvm.vm.Reflect;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.GenericSignature;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;

/** A class, an interface, an array type or a primitive type, as reflection sees it. */
public final class Class<T> implements Serializable, GenericDeclaration, Type, AnnotatedElement {
    private static final int SYNTHETIC = 0x1000;
    private static final int ANNOTATION = 0x2000;
    private static final int ENUM = 0x4000;
    private static final int RECORD = 0x10000;
    private static final int MAX_DIMENSIONS = 255;
    /** A search tries each dollar sign as the end of an outer class, which takes quadratic time. */
    private static final int MAX_NAME = 2048;

    // The VM sets the id and runs no constructor. The other fields are filled on first use.
    private int id;
    private String name;
    private Field[] fields;
    private Method[] methods;
    private Constructor<?>[] constructors;
    private Annotation[] annotations;
    private T[] constants;
    private GenericSignature generics;

    private Class() {}

    private static native Class<?> find(String binaryName);

    private native String binaryName();

    private native String declaredName();

    private native int flags();

    private native boolean isLocalOrAnonymous();

    private native Class<?>[] permitted();

    public native boolean isInterface();

    public native boolean isArray();

    public native boolean isPrimitive();

    public native boolean isInstance(Object object);

    public native boolean isAssignableFrom(Class<?> other);

    public native Class<? super T> getSuperclass();

    public native Class<?>[] getInterfaces();

    public native Class<?> getComponentType();

    public native Class<?> arrayType();

    public native Class<?> getEnclosingClass();

    public native Class<?>[] getDeclaredClasses();

    public static Class<?> forName(String name) throws ClassNotFoundException {
        return forName(name, true, null);
    }

    public static Class<?> forName(String name, boolean initialize, ClassLoader loader) throws ClassNotFoundException {
        boolean isPlausible = name.length() <= MAX_NAME && name.lastIndexOf('[') < MAX_DIMENSIONS;
        Class<?> found = !isPlausible ? null : name.startsWith("[") ? ofDescriptor(name) : find(name);
        if (found == null || found.isPrimitive()) {
            throw new ClassNotFoundException(name);
        }
        if (initialize && !found.isArray()) {
            DeclaredMembers.initialise(found);
        }
        return found;
    }

    private static Class<?> ofDescriptor(String descriptor) {
        if (descriptor.startsWith("[")) {
            Class<?> component = ofDescriptor(descriptor.substring(1));
            return component == null || component == void.class ? null : component.arrayType();
        }
        if (descriptor.startsWith("L") && descriptor.endsWith(";")) {
            return find(descriptor.substring(1, descriptor.length() - 1));
        }
        int index = descriptor.length() == 1 ? "ZBSCIJFDV".indexOf(descriptor) : -1;
        return index < 0 ? null : find("boolean byte short char int long float double void".split(" ")[index]);
    }

    public static Class<?> forPrimitiveName(String name) {
        Class<?> found = find(name);
        return found != null && found.isPrimitive() ? found : null;
    }

    public String descriptorString() {
        if (this == void.class) {
            return "V";
        }
        return arrayType().getName().substring(1).replace('.', '/');
    }

    public String getName() {
        if (name == null) {
            name = binaryName().intern();
        }
        return name;
    }

    public String getSimpleName() {
        return isArray() ? getComponentType().getSimpleName() + "[]" : isPrimitive() ? getName() : declaredName();
    }

    public String getTypeName() {
        return isArray() ? getComponentType().getTypeName() + "[]" : getName();
    }

    public String getCanonicalName() {
        if (isLocalOrAnonymous() || isHidden()) {
            return null;
        }
        Class<?> outer = isArray() ? getComponentType() : getEnclosingClass();
        if (outer == null) {
            return getName();
        }
        String prefix = outer.getCanonicalName();
        return prefix == null ? null : isArray() ? prefix + "[]" : prefix + "." + declaredName();
    }

    public String getPackageName() {
        if (isArray()) {
            return getComponentType().getPackageName();
        }
        return isPrimitive() ? "java.lang" : getName().substring(0, Math.max(getName().lastIndexOf('.'), 0));
    }

    public Package getPackage() {
        return isArray() || isPrimitive() ? null : Package.named(getPackageName());
    }

    public String toString() {
        return isPrimitive() ? getName() : (isInterface() ? "interface " : "class ") + getName();
    }

    public int getModifiers() {
        return flags() & 0xffff;
    }

    public Class<?> componentType() {
        return getComponentType();
    }

    public boolean isAnnotation() {
        return (flags() & ANNOTATION) != 0;
    }

    public boolean isSynthetic() {
        return (flags() & SYNTHETIC) != 0;
    }

    public boolean isHidden() {
        return isSynthetic() && !Proxy.isProxyClass(this);
    }

    public boolean isEnum() {
        return getSuperclass() == Enum.class;
    }

    public boolean isRecord() {
        return (flags() & RECORD) != 0;
    }

    public boolean isAnonymousClass() {
        return isLocalOrAnonymous() && !isSynthetic() && declaredName().isEmpty();
    }

    public boolean isLocalClass() {
        return isLocalOrAnonymous() && !isSynthetic() && !declaredName().isEmpty();
    }

    public boolean isMemberClass() {
        return getDeclaringClass() != null;
    }

    public boolean isSealed() {
        return permitted().length > 0;
    }

    public Class<?>[] getPermittedSubclasses() {
        return isSealed() ? permitted() : null;
    }

    public Class<?> getDeclaringClass() {
        return isLocalOrAnonymous() ? null : getEnclosingClass();
    }

    public Class<?> getNestHost() {
        Class<?> outer = getEnclosingClass();
        return outer == null ? this : outer.getNestHost();
    }

    public boolean isNestmateOf(Class<?> other) {
        return getNestHost() == other.getNestHost();
    }

    public boolean desiredAssertionStatus() {
        return !isBuiltIn();
    }

    private boolean isBuiltIn() {
        return getPackageName().startsWith("java.");
    }

    public ClassLoader getClassLoader() {
        return isBuiltIn() ? null : ClassLoader.getSystemClassLoader();
    }

    public InputStream getResourceAsStream(String name) {
        return ClassLoader.getSystemResourceAsStream(resourcePath(name));
    }

    public URL getResource(String name) {
        return ClassLoader.getSystemResource(resourcePath(name));
    }

    private String resourcePath(String name) {
        if (name.startsWith("/")) {
            return name.substring(1);
        }
        return getPackageName().isEmpty() ? name : getPackageName().replace('.', '/') + "/" + name;
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object == null || isInstance(object)) {
            return (T) object;
        }
        throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> parent) {
        if (parent.isAssignableFrom(this)) {
            return (Class<? extends U>) this;
        }
        throw new ClassCastException(toString());
    }

    public T[] getEnumConstants() {
        return sharedEnumConstants() == null ? null : constants.clone();
    }

    @SuppressWarnings("unchecked")
    T[] sharedEnumConstants() {
        if (constants == null && isEnum()) {
            int count = 0;
            for (Field field : fields()) {
                count += (field.getModifiers() & ENUM) != 0 ? 1 : 0;
            }
            T[] found = (T[]) Array.newInstance(this, count);
            count = 0;
            for (Field field : fields()) {
                if ((field.getModifiers() & ENUM) != 0) {
                    found[count++] = (T) Reflect.get(field, null);
                }
            }
            // While the enum is being initialised, its later constants are still null.
            if (count > 0 && found[count - 1] == null) {
                throw new NullPointerException("the constants of " + getName() + " are not initialised yet");
            }
            constants = found;
        }
        return constants;
    }

    public RecordComponent[] getRecordComponents() {
        return isRecord() ? DeclaredMembers.components(this) : null;
    }

    private Field[] fields() {
        if (fields == null) {
            fields = DeclaredMembers.fields(this);
        }
        return fields;
    }

    private Method[] methods() {
        if (methods == null) {
            methods = DeclaredMembers.methods(this);
        }
        return methods;
    }

    private Constructor<?>[] constructors() {
        if (constructors == null) {
            constructors = DeclaredMembers.constructors(this);
        }
        return constructors;
    }

    public Field[] getDeclaredFields() {
        return DeclaredMembers.copies(fields());
    }

    public Method[] getDeclaredMethods() {
        return DeclaredMembers.copies(methods());
    }

    public Constructor<?>[] getDeclaredConstructors() {
        return DeclaredMembers.copies(constructors());
    }

    /** This class, its superclasses, and then the interfaces of them all, each once. */
    private ArrayList<Class<?>> supertypes() {
        ArrayList<Class<?>> types = new ArrayList<>();
        for (Class<?> type = this; type != null; type = type.getSuperclass()) {
            types.add(type);
        }
        for (int i = 0; i < types.size(); i++) {
            for (Class<?> parent : types.get(i).getInterfaces()) {
                if (!types.contains(parent)) {
                    types.add(parent);
                }
            }
        }
        return types;
    }

    public Class<?>[] getClasses() {
        ArrayList<Class<?>> found = new ArrayList<>();
        for (Class<?> type = this; type != null; type = type.getSuperclass()) {
            for (Class<?> member : type.getDeclaredClasses()) {
                if (Modifier.isPublic(member.flags())) {
                    found.add(member);
                }
            }
        }
        return found.toArray(new Class<?>[0]);
    }

    public Field[] getFields() {
        ArrayList<Field> found = new ArrayList<>();
        addPublicFields(found);
        return DeclaredMembers.copies(found.toArray(new Field[0]));
    }

    private void addPublicFields(ArrayList<Field> found) {
        for (Field field : fields()) {
            if (Modifier.isPublic(field.getModifiers()) && !found.contains(field)) {
                found.add(field);
            }
        }
        for (Class<?> parent : getInterfaces()) {
            parent.addPublicFields(found);
        }
        Class<?> parent = getSuperclass();
        if (parent != null) {
            parent.addPublicFields(found);
        }
    }

    public Field getField(String name) throws NoSuchFieldException {
        return fieldAmong(getFields(), name);
    }

    public Field getDeclaredField(String name) throws NoSuchFieldException {
        return fieldAmong(fields(), name);
    }

    private static Field fieldAmong(Field[] candidates, String name) throws NoSuchFieldException {
        for (Field field : candidates) {
            if (name.equals(field.getName())) {
                return DeclaredMembers.copy(field);
            }
        }
        throw new NoSuchFieldException(name);
    }

    public Method[] getMethods() {
        return DeclaredMembers.copies(publicMethods(null));
    }

    /** The public methods that are not overridden: those of one name, or all if it is null. */
    private Method[] publicMethods(String name) {
        ArrayList<Method> found = new ArrayList<>();
        Class<?> heir = null;
        for (Class<?> type : supertypes()) {
            heir = type.isInterface()                                              ? null
                    : (type.flags() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 ? type
                                                                                   : heir;
            int nearer = found.size();
            int excluded = type != this && type.isInterface() ? Modifier.STATIC : 0;
            for (Method method : type.methods()) {
                if ((name == null || name.equals(method.getName()))
                        && (method.getModifiers() & (Modifier.PUBLIC | excluded)) == Modifier.PUBLIC) {
                    int rival = 0;
                    while (rival < nearer && !DeclaredMembers.sameSignature(found.get(rival), method)) {
                        rival++;
                    }
                    if (rival == nearer) {
                        // The library's hidden superclasses stand for the public class in all their methods.
                        boolean isBridged = heir != null && heir != type
                                && (type.isBuiltIn()
                                        || (method.getModifiers()
                                                   & (Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT))
                                                == 0);
                        found.add(isBridged ? DeclaredMembers.inheritedBy(heir, method) : method);
                    } else if (found.get(rival).getDeclaringClass().isInterface()
                            && found.get(rival).getDeclaringClass().isAssignableFrom(type)) {
                        found.set(rival, method);
                    }
                }
            }
        }
        return found.toArray(new Method[0]);
    }

    public Method getMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return among(publicMethods(Objects.requireNonNull(name)), name, parameters);
    }

    public Method getDeclaredMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return among(methods(), Objects.requireNonNull(name), parameters);
    }

    public Constructor<?>[] getConstructors() {
        ArrayList<Constructor<?>> found = new ArrayList<>();
        for (Constructor<?> constructor : getDeclaredConstructors()) {
            if (Modifier.isPublic(constructor.getModifiers())) {
                found.add(constructor);
            }
        }
        return found.toArray(new Constructor<?>[0]);
    }

    @SuppressWarnings("unchecked")
    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return (Constructor<T>) among(getConstructors(), null, parameters);
    }

    @SuppressWarnings("unchecked")
    public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return (Constructor<T>) among(constructors(), null, parameters);
    }

    /** Constructors are sought with a null name. */
    private <E extends Executable> E among(E[] candidates, String name, Class<?>[] parameters)
            throws NoSuchMethodException {
        Class<?>[] wanted = parameters == null ? new Class<?>[0] : parameters;
        for (E candidate : candidates) {
            if ((name == null || name.equals(candidate.getName())) && DeclaredMembers.takes(candidate, wanted)) {
                return DeclaredMembers.copy(candidate);
            }
        }
        StringBuilder call =
                new StringBuilder(getName()).append('.').append(name == null ? "<init>" : name).append('(');
        for (int i = 0; i < wanted.length; i++) {
            call.append(i == 0 ? "" : ",").append(wanted[i] == null ? "null" : wanted[i].getName());
        }
        throw new NoSuchMethodException(call + ")");
    }

    public T newInstance() throws InstantiationException, IllegalAccessException {
        Constructor<T> constructor;
        try {
            constructor = getDeclaredConstructor();
        } catch (NoSuchMethodException e) {
            throw(InstantiationException) new InstantiationException(getName()).initCause(e);
        }
        try {
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw Class.<RuntimeException>unchecked(e.getCause());
        }
    }

    @SuppressWarnings("unchecked")
    private static <X extends Throwable> X unchecked(Throwable thrown) throws X {
        throw (X) thrown;
    }

    public Annotation[] getDeclaredAnnotations() {
        if (annotations == null) {
            annotations = DeclaredMembers.annotations(this);
        }
        return annotations.clone();
    }

    public Annotation[] getAnnotations() {
        Annotation[] own = getDeclaredAnnotations();
        Class<?> parent = getSuperclass();
        if (parent == null || parent == Object.class) {
            return own;
        }
        ArrayList<Annotation> all = new ArrayList<>();
        for (Annotation inherited : parent.getAnnotations()) {
            Class<? extends Annotation> type = inherited.annotationType();
            if (type.getDeclaredAnnotation(Inherited.class) != null && getDeclaredAnnotation(type) == null) {
                all.add(inherited);
            }
        }
        for (Annotation annotation : own) {
            all.add(annotation);
        }
        return all.toArray(new Annotation[0]);
    }

    public <A extends Annotation> A getAnnotation(Class<A> type) {
        return Annotations.find(getAnnotations(), type);
    }

    private GenericSignature generics() {
        if (generics == null) {
            generics = new GenericSignature(this);
        }
        return generics;
    }

    /** Lambdas, proxies, arrays and primitive types have no generic declaration. */
    private boolean isDeclared() {
        return !isArray() && !isPrimitive() && !isSynthetic();
    }

    @SuppressWarnings("unchecked")
    public TypeVariable<Class<T>>[] getTypeParameters() {
        return (TypeVariable<Class<T>>[]) (isDeclared() ? generics().variables.clone() : new TypeVariable<?>[0]);
    }

    public Type getGenericSuperclass() {
        return isDeclared() && getSuperclass() != null ? generics().types[0] : getSuperclass();
    }

    public Type[] getGenericInterfaces() {
        return isDeclared() && getInterfaces().length > 0
                ? Arrays.copyOfRange(generics().types, 1, generics().types.length)
                : getInterfaces();
    }

    public String toGenericString() {
        if (isArray()) {
            return getTypeName();
        }
        if (isPrimitive()) {
            return getName();
        }
        String modifiers = Modifier.toString(flags() & Modifier.classModifiers());
        String kind = isAnnotation() ? "@interface "
                : isInterface()      ? "interface "
                : isEnum()           ? "enum "
                : isRecord()         ? "record "
                                     : "class ";
        return (modifiers.isEmpty() ? "" : modifiers + " ") + (isSealed() ? "sealed " : "") + kind + getName()
                + (isDeclared() ? generics().describeVariables() : "");
    }
}
