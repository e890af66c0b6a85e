package java.io;

import brvm.vm.Reflect;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes and reads the elements of the common collections.
 *
 * <p>A subclass's methods must not run while its own fields are unset, so the work is done on a plain twin whose
 * fields are copied from or to the object.
 */
final class CollectionForms {
    private static final float LOAD_FACTOR = 0.75f;

    private CollectionForms() {}

    private static Class<?> libraryClass(Object object) {
        Class<?> type = object.getClass();
        while (!LibraryForms.isLibrary(type)) {
            type = type.getSuperclass();
        }
        return type;
    }

    private static Object copy(Object from, Object to) {
        for (Field field : LibraryForms.instanceFields(libraryClass(from))) {
            Reflect.set(field, to, field.getName().endsWith("View") ? null : Reflect.get(field, from));
        }
        return to;
    }

    static void write(Class<?> type, Object object, ObjectOutputStream out) throws IOException {
        Object twin = object.getClass() == libraryClass(object)
                ? object
                : copy(object, DeclaredMembers.allocate(libraryClass(object)));
        int size = twin instanceof Map ? ((Map<?, ?>) twin).size() : ((Collection<?>) twin).size();
        int buckets = type == Hashtable.class ? 11 : 16;
        while (buckets * LOAD_FACTOR < size) {
            buckets = 2 * buckets + buckets % 2;
        }
        ObjectOutputStream.PutField fields = out.putFields();
        if (type == ArrayList.class || type == IdentityHashMap.class) {
            fields.put("size", size);
        }
        if (type == TreeMap.class) {
            fields.put("comparator", ((TreeMap<?, ?>) twin).comparator());
        }
        boolean hashed = type == HashMap.class || type == Hashtable.class;
        if (hashed) {
            fields.put("loadFactor", LOAD_FACTOR);
            fields.put("threshold", size == 0 && type == HashMap.class ? 0 : (int) (buckets * LOAD_FACTOR));
        }
        out.writeFields();
        if (hashed || type == HashSet.class) {
            out.writeInt(buckets);
        }
        if (type == HashSet.class) {
            out.writeFloat(LOAD_FACTOR);
        }
        if (type == TreeSet.class) {
            out.writeObject(((TreeSet<?>) twin).comparator());
        }
        out.writeInt(size);
        if (!(twin instanceof Map)) {
            for (Object element : (Collection<?>) twin) {
                out.writeObject(element);
            }
            return;
        }
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) twin).entrySet()) {
            out.writeObject(entry.getKey());
            out.writeObject(entry.getValue());
        }
    }

    @SuppressWarnings("unchecked")
    static void read(Class<?> type, Object object, ObjectInputStream in) throws IOException, ClassNotFoundException {
        ObjectInputStream.GetField fields = in.readFields();
        in.skipBytes(type == HashSet.class ? 8 : type == HashMap.class || type == Hashtable.class ? 4 : 0);
        Object twin;
        if (type == TreeMap.class) {
            twin = new TreeMap<Object, Object>((Comparator<Object>) fields.get("comparator", null));

        } else if (type == TreeSet.class) {
            twin = new TreeSet<Object>((Comparator<Object>) in.readObject());
        } else {
            twin = empty(libraryClass(object));
        }
        // An element may refer back to the collection, and look at it while it is read.
        copy(twin, object);
        Object target = object.getClass() == twin.getClass() ? object : twin;
        for (int left = in.readInt(); left > 0; left--) {
            if (target instanceof Map) {
                ((Map<Object, Object>) target).put(in.readObject(), in.readObject());
            } else {
                ((Collection<Object>) target).add(in.readObject());
            }
        }
        if (target != object) {
            copy(twin, object);
        }
    }

    private static Object empty(Class<?> type) throws IOException {
        try {
            return Reflect.construct(type.getDeclaredConstructor());
        } catch (Throwable thrown) {
            throw ObjectStreamClass.<IOException>passed(thrown);
        }
    }
}
