package java.lang.reflect;

/** A field, as reflection sees it. */
public final class Field extends AccessibleObject implements Member {
    private static final int SYNTHETIC = 0x1000;
    private static final int ENUM = 0x4000;

    private final Class<?> owner;
    private final int index;
    private final int flags;
    private String name;
    private Class<?> type;

    Field(Class<?> owner, int index) {
        this.owner = owner;
        this.index = index;
        flags = modifiersOf(owner, index);
    }

    private static native String nameOf(Class<?> owner, int index);

    private static native Class<?> typeOf(Class<?> owner, int index);

    private static native int modifiersOf(Class<?> owner, int index);

    private static native Object annotationsOf(Class<?> owner, int index);

    private static native Object load(Class<?> owner, int index, Object target);

    private static native Object store(Class<?> owner, int index, Object target, Object[] value);

    AccessibleObject copy() {
        return new Field(owner, index);
    }

    Object readAnnotations() {
        return annotationsOf(owner, index);
    }

    public Class<?> getDeclaringClass() {
        return owner;
    }

    public String getName() {
        if (name == null) {
            name = nameOf(owner, index).intern();
        }
        return name;
    }

    public Class<?> getType() {
        if (type == null) {
            type = typeOf(owner, index);
        }
        return type;
    }

    public int getModifiers() {
        return flags;
    }

    public boolean isEnumConstant() {
        return (flags & ENUM) != 0;
    }

    public boolean isSynthetic() {
        return (flags & SYNTHETIC) != 0;
    }

    private String refusal(String action, String what) {
        return "Can not " + action + (Modifier.isStatic(flags) ? " static" : "")
                + (Modifier.isFinal(flags) ? " final " : " ") + getType().getName() + " field " + owner.getName()
                + "." + getName() + what;
    }

    private String describeValue(Object value) {
        if (value == null) {
            return " to null value";
        }
        return " to " + value.getClass().getName();
    }

    private Object checked(Object target, String action, String preposition) {
        if (Modifier.isStatic(flags)) {
            return null;
        }
        if (!owner.isAssignableFrom(target.getClass())) {
            throw new IllegalArgumentException(refusal(action, preposition + target.getClass().getName()));
        }
        return target;
    }

    Object read(Object target) {
        return load(owner, index, checked(target, "get", " on "));
    }

    void write(Object target, Object value) {
        Object object = checked(target, "set", " to ");
        if (!Conversions.fits(value, getType())) {
            throw new IllegalArgumentException(refusal("set", describeValue(value)));
        }
        store(owner, index, object, new Object[] {Conversions.widened(value, type)});
    }

    public Object get(Object target) throws IllegalAccessException {
        checkAccess();
        return read(target);
    }

    public void set(Object target, Object value) throws IllegalAccessException {
        checkAccess();
        if (Modifier.isFinal(flags) && (Modifier.isStatic(flags) || !isAccessible() || owner.isRecord())) {
            throw new IllegalAccessException(refusal("set", describeValue(value)));
        }
        write(target, value);
    }

    private Object getPrimitive(Object target, Class<?> wanted) throws IllegalAccessException {
        Object value = get(target);
        if (!getType().isPrimitive() || !Conversions.fits(value, wanted)) {
            throw new IllegalArgumentException("Attempt to get " + type.getName() + " field \"" + owner.getName() + "."
                    + getName() + "\" with illegal data type conversion to " + wanted);
        }
        return Conversions.widened(value, wanted);
    }

    private void setPrimitive(Object target, Object value, Class<?> given) throws IllegalAccessException {
        if (!getType().isPrimitive() || !Conversions.fits(value, type)) {
            throw new IllegalArgumentException(refusal("set", " to (" + given + ")" + value));
        }
        set(target, value);
    }

    public boolean getBoolean(Object target) throws IllegalAccessException {
        return (Boolean) getPrimitive(target, boolean.class);
    }

    public byte getByte(Object target) throws IllegalAccessException {
        return (Byte) getPrimitive(target, byte.class);
    }

    public char getChar(Object target) throws IllegalAccessException {
        return (Character) getPrimitive(target, char.class);
    }

    public short getShort(Object target) throws IllegalAccessException {
        return (Short) getPrimitive(target, short.class);
    }

    public int getInt(Object target) throws IllegalAccessException {
        return (Integer) getPrimitive(target, int.class);
    }

    public long getLong(Object target) throws IllegalAccessException {
        return (Long) getPrimitive(target, long.class);
    }

    public float getFloat(Object target) throws IllegalAccessException {
        return (Float) getPrimitive(target, float.class);
    }

    public double getDouble(Object target) throws IllegalAccessException {
        return (Double) getPrimitive(target, double.class);
    }

    public void setBoolean(Object target, boolean value) throws IllegalAccessException {
        setPrimitive(target, value, boolean.class);
    }

    public void setByte(Object target, byte value) throws IllegalAccessException {
        setPrimitive(target, value, byte.class);
    }

    public void setChar(Object target, char value) throws IllegalAccessException {
        setPrimitive(target, value, char.class);
    }

    public void setShort(Object target, short value) throws IllegalAccessException {
        setPrimitive(target, value, short.class);
    }

    public void setInt(Object target, int value) throws IllegalAccessException {
        setPrimitive(target, value, int.class);
    }

    public void setLong(Object target, long value) throws IllegalAccessException {
        setPrimitive(target, value, long.class);
    }

    public void setFloat(Object target, float value) throws IllegalAccessException {
        setPrimitive(target, value, float.class);
    }

    public void setDouble(Object target, double value) throws IllegalAccessException {
        setPrimitive(target, value, double.class);
    }

    public boolean equals(Object other) {
        return other instanceof Field that && owner == that.owner && index == that.index;
    }

    public int hashCode() {
        return owner.getName().hashCode() ^ getName().hashCode();
    }

    public Type getGenericType() {
        return isSynthetic() ? getType() : new GenericSignature(owner, index).types[0];
    }

    public String toGenericString() {
        return describe(getGenericType());
    }

    public String toString() {
        return describe(getType());
    }

    private String describe(Type shown) {
        String words = Modifier.toString(flags);
        return (words.isEmpty() ? "" : words + " ") + shown.getTypeName() + " " + owner.getTypeName() + "." + getName();
    }
}
