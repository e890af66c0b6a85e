package java.lang.reflect;

import java.lang.annotation.Annotation;
import java.util.ArrayList;

/** Not in the JDK: lets {@code Class} and {@code brvm.vm} reach the insides of this package. */
public final class DeclaredMembers {
    private DeclaredMembers() {}

    private static native int[] executableIds(Class<?> type, boolean constructors);

    private static native int fieldCount(Class<?> type);

    private static native Object runInitialiser(Class<?> type);

    private static native Object classAnnotations(Class<?> type);

    public static native boolean hasInitialiser(Class<?> type);

    /** An object on which no constructor has run. The class must be concrete. */
    public static native Object allocate(Class<?> type);

    private static native void runConstructor(int id, Object object);

    /** Runs a constructor without parameters on an object that exists. */
    public static void construct(Constructor<?> constructor, Object object) {
        if (constructor.getParameterCount() > 0 || !constructor.getDeclaringClass().isInstance(object)) {
            throw new IllegalArgumentException(constructor.toString());
        }
        runConstructor(constructor.id, object);
    }

    public static void initialise(Class<?> type) {
        runInitialiser(type);
    }

    public static Annotation[] annotations(Class<?> type) {
        return asAnnotations(type.isArray() || type.isPrimitive() ? new Object[0] : classAnnotations(type));
    }

    static Annotation[] asAnnotations(Object array) {
        Object[] objects = (Object[]) array;
        Annotation[] annotations = new Annotation[objects.length];
        System.arraycopy(objects, 0, annotations, 0, objects.length);
        return annotations;
    }

    /** Natives trust the ids that these classes hold, so as on a JDK their fields cannot be seen. */
    public static Field[] fields(Class<?> type) {
        boolean isHidden = type == Class.class || type == Executable.class || type == Field.class;
        Field[] fields = new Field[isHidden ? 0 : fieldCount(type)];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = new Field(type, i);
        }
        return fields;
    }

    public static Method[] methods(Class<?> type) {
        int[] ids = executableIds(type, false);
        Method[] methods = new Method[ids.length];
        for (int i = 0; i < ids.length; i++) {
            methods[i] = new Method(ids[i]);
        }
        return methods;
    }

    public static Constructor<?>[] constructors(Class<?> type) {
        int[] ids = executableIds(type, true);
        Constructor<?>[] constructors = new Constructor<?>[ids.length];
        for (int i = 0; i < ids.length; i++) {
            constructors[i] = new Constructor<Object>(ids[i]);
        }
        return constructors;
    }

    public static RecordComponent[] components(Class<?> type) {
        ArrayList<RecordComponent> components = new ArrayList<>();
        for (Field field : fields(type)) {
            if (!Modifier.isStatic(field.getModifiers())) {
                components.add(new RecordComponent(field));
            }
        }
        return components.toArray(new RecordComponent[0]);
    }

    /** Each caller gets an object of its own, as {@code setAccessible} changes it. */
    @SuppressWarnings("unchecked")
    public static <M extends AccessibleObject> M copy(M member) {
        return (M) member.copy();
    }

    public static <M extends AccessibleObject> M[] copies(M[] members) {
        M[] copies = members.clone();
        for (int i = 0; i < copies.length; i++) {
            copies[i] = copy(members[i]);
        }
        return copies;
    }

    /** The method as a member of a public class that inherits it from one that is not, where javac puts a bridge. */
    public static Method inheritedBy(Class<?> heir, Method method) {
        return new Method(method.id, heir);
    }

    public static boolean takes(Executable executable, Class<?>[] parameters) {
        Class<?>[] own = executable.parameters();
        int same = 0;
        while (same < own.length && same < parameters.length && own[same] == parameters[same]) {
            same++;
        }
        return same == own.length && same == parameters.length;
    }

    public static boolean sameSignature(Method a, Method b) {
        return a.getName().equals(b.getName()) && takes(a, b.parameters());
    }

    public static Object invoke(Executable executable, Object target, Object[] args) throws Throwable {
        return executable.call(target, executable.checkedArguments(target, args));
    }

    public static Object get(Field field, Object target) {
        return field.read(target);
    }

    public static void set(Field field, Object target, Object value) {
        field.write(target, value);
    }

    public static Object proxy(Class<?>[] interfaces, InvocationHandler handler) {
        return Proxy.create(interfaces, handler);
    }
}
