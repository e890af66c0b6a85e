package java.io;

import brvm.vm.Reflect;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;

/** A class as a stream describes it, either made from the class or read from the stream. */
public class ObjectStreamClass implements Serializable {
    public static final ObjectStreamField[] NO_FIELDS = {};
    private static final HashMap<Class<?>, ObjectStreamClass> KNOWN = new HashMap<>();

    final String name;
    long version;
    int flags;
    ObjectStreamField[] fields = NO_FIELDS;
    ObjectStreamClass parent;
    /** Null if the stream names a class that is absent. */
    Class<?> type;
    Method writer;
    Method reader;
    Method replacer;
    Method resolver;

    ObjectStreamClass(String name) {
        this.name = name;
    }

    private ObjectStreamClass(Class<?> type) {
        this(type.getName());
        this.type = type;
        if (!Serializable.class.isAssignableFrom(type) && !LibraryForms.isInternal(type)) {
            return;
        }
        flags = ObjectStreamConstants.SC_SERIALIZABLE;
        if (Enum.class.isAssignableFrom(type)) {
            flags |= ObjectStreamConstants.SC_ENUM;
            parent = type == Enum.class ? null : lookupAny(Enum.class);
            return;
        }
        if (type.isArray()) {
            version = SerialVersion.of(type);
            return;
        }
        replacer = inherited("writeReplace");
        resolver = inherited("readResolve");
        if (!type.isSynthetic() && LibraryForms.describe(this)) {
            return;
        }
        // The lambdas of one class share a name, so their numbers tell them apart.
        version = type.isSynthetic() ? KNOWN.size() : SerialVersion.of(type);
        parent = type.getSuperclass() == null ? null : lookup(type.getSuperclass());
        if (Externalizable.class.isAssignableFrom(type)) {
            flags = ObjectStreamConstants.SC_EXTERNALIZABLE | ObjectStreamConstants.SC_BLOCK_DATA;
            return;
        }
        fields = serialFields();
        Arrays.sort(fields);
        writer = hook("writeObject", ObjectOutputStream.class);
        reader = hook("readObject", ObjectInputStream.class);
        flags |= writer == null ? 0 : ObjectStreamConstants.SC_WRITE_METHOD;
    }

    public static ObjectStreamClass lookup(Class<?> type) {
        return Serializable.class.isAssignableFrom(type) ? lookupAny(type) : null;
    }

    public static ObjectStreamClass lookupAny(Class<?> type) {
        if (!KNOWN.containsKey(type)) {
            KNOWN.put(type, new ObjectStreamClass(type));
        }
        return KNOWN.get(type);
    }

    /** A lambda's or a proxy's class, which no loader finds by name, if this run has described it. */
    static Class<?> findSynthetic(ObjectStreamClass wanted) {
        for (ObjectStreamClass form : KNOWN.values()) {
            if (form.type.isSynthetic() && form.name.equals(wanted.name) && form.version == wanted.version) {
                return form.type;
            }
        }
        return null;
    }

    static Field declaredField(Class<?> type, String name) {
        for (Field field : type.getDeclaredFields()) {
            if (field.getName().equals(name)) {
                return field;
            }
        }
        return null;
    }

    private ObjectStreamField[] serialFields() {
        Field chosen = declaredField(type, "serialPersistentFields");
        if (chosen != null && chosen.getModifiers() == (Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)
                && Reflect.get(chosen, null) instanceof ObjectStreamField[] listed) {
            return listed.clone();
        }
        ArrayList<ObjectStreamField> found = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                found.add(new ObjectStreamField(field.getName(), field.getType()));
            }
        }
        return found.toArray(NO_FIELDS.clone());
    }

    private static Method declaredMethod(Class<?> owner, String name, Class<?>... parameters) {
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals(name) && DeclaredMembers.takes(method, parameters)
                    && !Modifier.isStatic(method.getModifiers())) {
                return method;
            }
        }
        return null;
    }

    Method hook(String name, Class<?>... parameters) {
        Method method = type.isRecord() ? null : declaredMethod(type, name, parameters);
        return method != null && Modifier.isPrivate(method.getModifiers()) && method.getReturnType() == void.class
                ? method
                : null;
    }

    private Method inherited(String name) {
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            Method method = declaredMethod(owner, name);
            if (method != null) {
                return method.getReturnType() == Object.class && canUse(owner, method.getModifiers()) ? method : null;
            }
        }
        return null;
    }

    boolean canUse(Class<?> owner, int modifiers) {
        if (Modifier.isPrivate(modifiers)) {
            return owner == type;
        }
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers)
                || owner.getPackageName().equals(type.getPackageName());
    }

    /** Calls a hook, and lets what it throws pass unwrapped. */
    static Object call(Method method, Object target, Object... args) throws IOException {
        try {
            return Reflect.invoke(method, target, args);
        } catch (Throwable thrown) {
            throw ObjectStreamClass.<IOException>passed(thrown);
        }
    }

    @SuppressWarnings("unchecked")
    static <X extends Throwable> X passed(Throwable thrown) throws X {
        throw (X) thrown;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    public String getName() {
        return name;
    }

    public long getSerialVersionUID() {
        return version;
    }

    public Class<?> forClass() {
        return type;
    }

    public ObjectStreamField[] getFields() {
        return fields.clone();
    }

    public ObjectStreamField getField(String name) {
        for (ObjectStreamField field : fields) {
            if (field.getName().equals(name)) {
                return field;
            }
        }
        return null;
    }

    public String toString() {
        return name + ": static final long serialVersionUID = " + version + "L;";
    }
}
