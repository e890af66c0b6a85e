package java.io;

import brvm.vm.Reflect;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Properties;
import java.util.TreeSet;

/**
 * How the class library's objects are serialised, as their fields are not the JDK's.
 *
 * <p>Boxes and the common collections take the JDK's documented forms. Any other library class is written as all the
 * fields that it declares and inherits, under a version number of brvm's own.
 */
final class LibraryForms {
    private static final long OWN_VERSION = 0x6272766dL;
    private static final int CUSTOM = ObjectStreamConstants.SC_WRITE_METHOD;

    private LibraryForms() {}

    static boolean isLibrary(Class<?> type) {
        return type.getName().startsWith("java.") || type.getName().startsWith("brvm.");
    }

    /** A node, a view or a lambda that library objects hold, and that is written with them. */
    static boolean isInternal(Class<?> type) {
        if (!isLibrary(type) || type.isInterface() || type.getName().startsWith("java.lang.")
                || type.getName().startsWith("brvm.vm.")) {
            return false;
        }
        return type.isSynthetic() || !Modifier.isPublic(type.getModifiers()) || type.getName().startsWith("brvm.");
    }

    static boolean isOwnForm(ObjectStreamClass form) {
        return form.version == OWN_VERSION;
    }

    private static void set(ObjectStreamClass form, long version, int flags, ObjectStreamField... fields) {
        form.version = version;
        form.flags |= flags;
        form.fields = fields;
        form.parent = ObjectStreamClass.lookup(form.type.getSuperclass());
    }

    private static ObjectStreamField field(String name, Class<?> type) {
        return new ObjectStreamField(name, type);
    }

    /** Fills in the description of a library class. False for any other. */
    static boolean describe(ObjectStreamClass form) {
        if (!isLibrary(form.type) || form.type.isInterface()) {
            return false;
        }
        switch (form.name) {
            case "java.lang.Number" -> set(form, -8742448824652078965L, 0);
            case "java.lang.Boolean" -> set(form, -3665804199014368530L, 0, field("value", boolean.class));
            case "java.lang.Character" -> set(form, 3786198910865385080L, 0, field("value", char.class));
            case "java.lang.Byte" -> set(form, -7183698231559129828L, 0, field("value", byte.class));
            case "java.lang.Short" -> set(form, 7515723908773894738L, 0, field("value", short.class));
            case "java.lang.Integer" -> set(form, 1360826667806852920L, 0, field("value", int.class));
            case "java.lang.Long" -> set(form, 4290774380558885855L, 0, field("value", long.class));
            case "java.lang.Float" -> set(form, -2671257302660747028L, 0, field("value", float.class));
            case "java.lang.Double" -> set(form, -9172774392245257468L, 0, field("value", double.class));
            case "java.lang.String" -> set(form, -6849794470754667710L, 0);
            case "java.util.ArrayList" -> set(form, 8683452581122892189L, CUSTOM, field("size", int.class));
            case "java.util.LinkedList" -> set(form, 876323262645176354L, CUSTOM);
            case "java.util.HashSet" -> set(form, -5024744406713321676L, CUSTOM);
            case "java.util.LinkedHashSet" -> set(form, -2851667679971038690L, 0);
            case "java.util.TreeSet" -> set(form, -2479143000061671589L, CUSTOM);
            case "java.util.HashMap" ->
                set(form, 362498820763181265L, CUSTOM, field("loadFactor", float.class), field("threshold", int.class));
            case "java.util.LinkedHashMap" -> set(form, 3801124242820219131L, 0, field("accessOrder", boolean.class));
            case "java.util.Hashtable" ->
                set(form, 1421746759512286392L, CUSTOM, field("loadFactor", float.class),
                        field("threshold", int.class));
            case "java.util.Properties" -> set(form, 4112578634029874840L, 0, field("defaults", Properties.class));
            case "java.util.TreeMap" -> set(form, 919286545866124006L, CUSTOM, field("comparator", Comparator.class));
            case "java.util.IdentityHashMap" -> set(form, 8188218128353913216L, CUSTOM, field("size", int.class));
            case "java.util.concurrent.ConcurrentHashMap" -> set(form, OWN_VERSION + 1, CUSTOM);
            default -> {
                form.version = OWN_VERSION;
                form.flags |= CUSTOM;
            }
        }
        if (form.type == TreeSet.class || form.type == HashSet.class) {
            form.parent = null;
        }
        return true;
    }

    static ArrayList<Field> instanceFields(Class<?> type) {
        ArrayList<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    /** The places in a stack trace mean something only to the run that captured them. */
    private static boolean isTiedToRun(Field field) {
        return field.getDeclaringClass() == Throwable.class
                && (field.getName().equals("backtrace") || field.getName().equals("site"));
    }

    static void write(ObjectStreamClass form, Object object, ObjectOutputStream out) throws IOException {
        if (!isOwnForm(form)) {
            CollectionForms.write(form.type, object, out);
            return;
        }
        if (object instanceof Throwable throwable) {
            throwable.getStackTrace();
        }
        for (Field field : instanceFields(form.type)) {
            if (!isTiedToRun(field)) {
                out.writeValue(field.getType(), Reflect.get(field, object), false, true);
            }
        }
    }

    static void read(ObjectStreamClass form, Object object, ObjectInputStream in)
            throws IOException, ClassNotFoundException {
        if (!isOwnForm(form)) {
            CollectionForms.read(form.type, object, in);
            return;
        }
        for (Field field : instanceFields(form.type)) {
            if (!isTiedToRun(field)) {
                Reflect.set(field, object, in.readValue(field.getType(), false));
            }
        }
    }
}
