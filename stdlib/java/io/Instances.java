package java.io;

import brvm.vm.Reflect;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Map;

/** Makes the objects that deserialisation fills. */
final class Instances {
    private Instances() {}

    /** Runs only the constructor of the nearest superclass that is not serialisable. */
    static Object blank(ObjectStreamClass form) throws IOException {
        Class<?> type = form.type;
        if (form.flags == 0 || Modifier.isAbstract(type.getModifiers()) || type == String.class || type == Class.class
                || type == ObjectStreamClass.class || form.has(ObjectStreamConstants.SC_ENUM)) {
            throw new InvalidClassException(form.name, "class invalid for deserialization");
        }
        boolean external = form.has(ObjectStreamConstants.SC_EXTERNALIZABLE);
        Class<?> base = type;
        while (!external && ObjectStreamClass.lookupAny(base).flags != 0) {
            base = LibraryForms.isOwnForm(ObjectStreamClass.lookupAny(base)) ? Object.class : base.getSuperclass();
        }
        for (Constructor<?> constructor : base.getDeclaredConstructors()) {
            int modifiers = constructor.getModifiers();
            if (constructor.getParameterCount() == 0
                    && (external ? Modifier.isPublic(modifiers) : form.canUse(base, modifiers))) {
                DeclaredMembers.initialise(type);
                Object object = DeclaredMembers.allocate(type);
                DeclaredMembers.construct(constructor, object);
                return object;
            }
        }
        throw new InvalidClassException(form.name, "no valid constructor");
    }

    static Object record(Class<?> type, Map<String, Object> values) throws InvalidObjectException {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] args = new Object[components.length];
        for (int i = 0; i < args.length; i++) {
            types[i] = components[i].getType();
            args[i] = values.getOrDefault(components[i].getName(), Array.get(Array.newInstance(types[i], 1), 0));
        }
        try {
            return Reflect.construct(type.getDeclaredConstructor(types), args);
        } catch (Error error) {
            throw error;
        } catch (Throwable refusal) {
            throw new InvalidObjectException(refusal.getMessage(), refusal);
        }
    }
}
