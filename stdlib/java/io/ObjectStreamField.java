package java.io;

import java.util.Objects;

/** A field as a stream holds it. */
public class ObjectStreamField implements Comparable<Object> {
    private final String name;
    private final Class<?> type;
    private final String descriptor;
    private final boolean unshared;

    public ObjectStreamField(String name, Class<?> type) {
        this(name, type, false);
    }

    public ObjectStreamField(String name, Class<?> type, boolean unshared) {
        this(name, type, type.descriptorString(), unshared);
    }

    ObjectStreamField(String name, Class<?> type, String descriptor, boolean unshared) {
        this.name = Objects.requireNonNull(name);
        this.type = type;
        this.descriptor = descriptor.intern();
        this.unshared = unshared;
    }

    public String getName() {
        return name;
    }

    public Class<?> getType() {
        return type;
    }

    public char getTypeCode() {
        return descriptor.charAt(0);
    }

    public String getTypeString() {
        return isPrimitive() ? null : descriptor;
    }

    public boolean isPrimitive() {
        return type.isPrimitive();
    }

    public boolean isUnshared() {
        return unshared;
    }

    public int compareTo(Object other) {
        ObjectStreamField that = (ObjectStreamField) other;
        return isPrimitive() == that.isPrimitive() ? name.compareTo(that.name) : isPrimitive() ? -1 : 1;
    }

    public String toString() {
        return descriptor + " " + name;
    }
}
