package java.io;

import brvm.io.DataSource;
import brvm.io.ModifiedUtf8;
import brvm.vm.Ranges;
import brvm.vm.Reflect;
import brvm.vm.Vm;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Objects;
import java.util.TreeMap;

/** Reads graphs of objects in the serialisation protocol. */
public class ObjectInputStream extends InputStream implements ObjectInput, ObjectStreamConstants, DataSource {
    private static final int NOTHING = -2;
    private static final Object UNSHARED = new Object();

    private final DataInputStream in;
    private final ArrayList<Object> handles = new ArrayList<>();
    private final TreeMap<Integer, ArrayList<ObjectInputValidation>> validations = new TreeMap<>();
    private int nextCode = NOTHING;
    /** What is left of the present block of primitive data. */
    private int blockLeft;
    private int depth;
    private boolean resolves;
    /** A class descriptor is being read, which stands outside blocks. */
    private boolean unframed;
    /** The object and the class whose {@code readObject} is running. */
    private Object current;
    private ObjectStreamClass currentForm;
    /** The running {@code readObject} has read the fields, and its class wrote nothing after them. */
    private boolean exhausted;

    public ObjectInputStream(InputStream in) throws IOException {
        this.in = new DataInputStream(Objects.requireNonNull(in));
        readStreamHeader();
    }

    protected void readStreamHeader() throws IOException, StreamCorruptedException {
        int header = in.readInt();
        if (header != (STREAM_MAGIC << 16 | STREAM_VERSION)) {
            throw new StreamCorruptedException(String.format("invalid stream header: %08X", header));
        }
    }

    protected Class<?> resolveClass(ObjectStreamClass form) throws IOException, ClassNotFoundException {
        Class<?> primitive = Class.forPrimitiveName(form.name);
        return primitive == null ? Class.forName(form.name, false, null) : primitive;
    }

    protected Object resolveObject(Object object) throws IOException {
        return object;
    }

    protected boolean enableResolveObject(boolean enable) {
        boolean old = resolves;
        resolves = enable;
        return old;
    }

    private int peekCode() throws IOException {
        while (nextCode == NOTHING || nextCode == TC_RESET) {
            if (nextCode == TC_RESET) {
                handles.clear();
            }
            nextCode = in.read();
        }
        return nextCode;
    }

    private int takeCode() throws IOException {
        int code = peekCode();
        nextCode = NOTHING;
        if (code < 0) {
            throw new EOFException();
        }
        return code;
    }

    private boolean inBlock() throws IOException {
        while (blockLeft == 0 && !exhausted && (peekCode() == TC_BLOCKDATA || nextCode == TC_BLOCKDATALONG)) {
            blockLeft = takeCode() == TC_BLOCKDATA ? in.readUnsignedByte() : in.readInt();
        }
        if (blockLeft < 0) {
            throw new StreamCorruptedException("illegal block data header length: " + blockLeft);
        }
        return blockLeft > 0;
    }

    public int read() throws IOException {
        if (unframed) {
            return in.read();
        }
        if (!inBlock()) {
            return -1;
        }
        blockLeft--;
        return in.readUnsignedByte();
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        if (unframed) {
            return in.read(target, offset, length);
        }
        Ranges.checkSlice(offset, length, target.length);
        if (length > 0 && !inBlock()) {
            return -1;
        }
        int count = Math.min(length, blockLeft);
        in.readFully(target, offset, count);
        blockLeft -= count;
        return count;
    }

    public int available() throws IOException {
        return inBlock() ? blockLeft : 0;
    }

    public String readLine() throws IOException {
        throw Vm.unsupported("java.io.ObjectInputStream.readLine");
    }

    public void close() throws IOException {
        in.close();
    }

    public final Object readObject() throws IOException, ClassNotFoundException {
        return readGraph(false);
    }

    public Object readUnshared() throws IOException, ClassNotFoundException {
        return readGraph(true);
    }

    private Object readGraph(boolean unshared) throws IOException, ClassNotFoundException {
        if (inBlock() || exhausted || peekCode() == TC_ENDBLOCKDATA) {
            throw new OptionalDataException(blockLeft);
        }
        Object object;
        depth++;
        try {
            object = readAny(unshared);
        } finally {
            depth--;
        }
        while (depth == 0 && !validations.isEmpty()) {
            for (ObjectInputValidation validation : validations.pollLastEntry().getValue()) {
                validation.validateObject();
            }
        }
        return object;
    }

    public void registerValidation(ObjectInputValidation validation, int priority)
            throws NotActiveException, InvalidObjectException {
        if (depth == 0) {
            throw new NotActiveException("stream inactive");
        }
        if (validation == null) {
            throw new InvalidObjectException("null callback");
        }
        validations.computeIfAbsent(priority, key -> new ArrayList<>()).add(0, validation);
    }

    public void defaultReadObject() throws IOException, ClassNotFoundException {
        readFields().store(current);
    }

    public GetField readFields() throws IOException, ClassNotFoundException {
        if (current == null) {
            throw new NotActiveException("not in call to readObject");
        }
        GetField values = readFields(currentForm);
        exhausted = !currentForm.has(SC_WRITE_METHOD);
        return values;
    }

    private GetField readFields(ObjectStreamClass form) throws IOException, ClassNotFoundException {
        GetField values = new GetField(form);
        for (ObjectStreamField field : form.fields) {
            values.values.put(field.getName(), readValue(field.getType(), field.isUnshared()));
        }
        return values;
    }

    Object readValue(Class<?> type, boolean unshared) throws IOException, ClassNotFoundException {
        if (!type.isPrimitive()) {
            return readAny(unshared);
        }
        if (type == int.class) {
            return in.readInt();
        }
        if (type == long.class) {
            return in.readLong();
        }
        if (type == double.class) {
            return in.readDouble();
        }
        if (type == float.class) {
            return in.readFloat();
        }
        if (type == short.class) {
            return in.readShort();
        }
        if (type == char.class) {
            return in.readChar();
        }
        if (type == byte.class) {
            return in.readByte();
        }
        return in.readBoolean();
    }

    private int assign(Object object, boolean unshared) {
        handles.add(unshared ? UNSHARED : object);
        return handles.size() - 1;
    }

    private Object readAny(boolean unshared) throws IOException, ClassNotFoundException {
        int code = takeCode();
        if (code == TC_NULL) {
            return null;
        }
        if (code == TC_REFERENCE) {
            return readReference(unshared);
        }
        if (code == TC_CLASSDESC) {
            return readNewForm();
        }
        if (code == TC_PROXYCLASSDESC) {
            throw Vm.unsupported("deserialising a proxy that a JDK wrote");
        }
        if (code == TC_STRING || code == TC_LONGSTRING) {
            String text =
                    ModifiedUtf8.read(in, code == TC_STRING ? in.readUnsignedShort() : checkLength(in.readLong()));
            return resolved(assign(text, unshared), text);
        }
        if (code != TC_CLASS && code != TC_ENUM && code != TC_ARRAY && code != TC_OBJECT) {
            throw new StreamCorruptedException(String.format("invalid type code: %02X", code));
        }
        ObjectStreamClass form = readNext(ObjectStreamClass.class);
        if (form == null
                || code != TC_CLASS && form.type != null
                        && (form.type.isEnum() != (code == TC_ENUM) || form.type.isArray() != (code == TC_ARRAY))) {
            throw new StreamCorruptedException("invalid class descriptor");
        }
        if (form.type == null) {
            throw new ClassNotFoundException(form.name);
        }
        int handle = assign(form.type, unshared);
        if (code == TC_CLASS) {
            return form.type;
        }
        return resolved(handle,
                code == TC_ENUM            ? readConstant(form.type)
                        : code == TC_ARRAY ? readArray(form.type.getComponentType(), handle)
                                           : readInstance(form, handle));
    }

    private <T> T readNext(Class<T> type) throws IOException, ClassNotFoundException {
        int code = peekCode();
        Object object = readAny(false);
        if (object != null && !type.isInstance(object)) {
            throw new StreamCorruptedException(String.format("invalid type code: %02X", code));
        }
        return type.cast(object);
    }

    private static int checkLength(long length) throws IOException {
        if (length < 0 || length > Integer.MAX_VALUE) {
            throw new StreamCorruptedException("Array length is negative");
        }
        return (int) length;
    }

    private <T> T bind(int handle, T object) {
        if (handles.get(handle) != UNSHARED) {
            handles.set(handle, object);
        }
        return object;
    }

    private Object resolved(int handle, Object object) throws IOException {
        return bind(handle, resolves ? resolveObject(object) : object);
    }

    private Object readReference(boolean unshared) throws IOException {
        int handle = in.readInt() - baseWireHandle;
        if (handle < 0 || handle >= handles.size()) {
            throw new StreamCorruptedException(String.format("invalid handle value: %08X", handle + baseWireHandle));
        }
        if (unshared || handles.get(handle) == UNSHARED) {
            throw new InvalidObjectException(unshared ? "cannot read back reference as unshared"
                                                      : "cannot read back reference to unshared object");
        }
        return handles.get(handle);
    }

    protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
        ObjectStreamClass form = new ObjectStreamClass(in.readUTF());
        form.version = in.readLong();
        form.flags = in.readUnsignedByte();
        form.fields = new ObjectStreamField[in.readUnsignedShort()];
        for (int i = 0; i < form.fields.length; i++) {
            char code = (char) in.readUnsignedByte();
            String name = in.readUTF();
            int kind = "ZBSCIJFDL[".indexOf(code);
            if (kind < 0) {
                throw new InvalidClassException(form.name, "invalid descriptor for field " + name);
            }
            Class<?>[] types = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class,
                    double.class, Object.class, Object.class};
            form.fields[i] = new ObjectStreamField(
                    name, types[kind], types[kind].isPrimitive() ? "" + code : readNext(String.class), false);
        }
        return form;
    }

    private ObjectStreamClass readNewForm() throws IOException, ClassNotFoundException {
        int handle = assign(null, false);
        ObjectStreamClass given;
        unframed = true;
        try {
            given = readClassDescriptor();
        } finally {
            unframed = false;
        }
        // A subclass may give a local class's own descriptor, which must stay as it is.
        ObjectStreamClass form = bind(handle, new ObjectStreamClass(given.name));
        form.version = given.version;
        form.flags = given.flags;
        form.fields = given.fields;
        try {
            form.type = ObjectStreamClass.findSynthetic(form);
            form.type = form.type == null ? resolveClass(given) : form.type;
        } catch (ClassNotFoundException absent) {
            if (form.name.startsWith("java.")) {
                throw Vm.unsupported("deserialising a " + form.name + " that a JDK wrote");
            }
        }
        skipBlocks();
        form.parent = readNext(ObjectStreamClass.class);
        ObjectStreamClass local = form.type == null || form.type.isArray() || form.type.isRecord()
                ? form
                : ObjectStreamClass.lookupAny(form.type);
        if (local.version != form.version && LibraryForms.isLibrary(form.type)) {
            throw Vm.unsupported("deserialising a " + form.name + " that a JDK wrote");
        }
        if (local.version != form.version && local.flags != 0) {
            throw new InvalidClassException(form.name,
                    "local class incompatible: stream classdesc serialVersionUID = " + form.version
                            + ", local class serialVersionUID = " + local.version);
        }
        return form;
    }

    /** Passes over what a class wrote and did not read. */
    private void skipBlocks() throws IOException, ClassNotFoundException {
        while (inBlock() || peekCode() != TC_ENDBLOCKDATA) {
            if (blockLeft > 0) {
                read();
            } else {
                readAny(false);
            }
        }
        takeCode();
    }

    private Object readConstant(Class<?> type) throws IOException, ClassNotFoundException {
        String name = readNext(String.class);
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new InvalidObjectException("enum constant " + name + " does not exist in " + type);
    }

    private Object readArray(Class<?> component, int handle) throws IOException, ClassNotFoundException {
        int length = checkLength(in.readInt());
        Object array = bind(handle, Array.newInstance(component, length));
        if (array instanceof byte[] bytes) {
            in.readFully(bytes);
        } else {
            for (int i = 0; i < length; i++) {
                Array.set(array, i, readValue(component, false));
            }
        }
        return array;
    }

    private Object readInstance(ObjectStreamClass form, int handle) throws IOException, ClassNotFoundException {
        ObjectStreamClass local = ObjectStreamClass.lookupAny(form.type);
        Object object;
        if (form.type.isRecord() && !LibraryForms.isLibrary(form.type)) {
            bind(handle, null);
            object = Instances.record(form.type, readFields(form).values);
        } else {
            object = bind(handle, Instances.blank(local));
            if (object instanceof Externalizable external) {
                external.readExternal(this);
                skipBlocks();
            } else {
                readParts(form, object);
            }
        }
        return local.resolver == null ? object : ObjectStreamClass.call(local.resolver, object);
    }

    /** The data of each class of an object, the topmost first. */
    private void readParts(ObjectStreamClass form, Object object) throws IOException, ClassNotFoundException {
        if (form.parent != null) {
            readParts(form.parent, object);
        }
        ObjectStreamClass local =
                form.type != null && form.type.isInstance(object) ? ObjectStreamClass.lookupAny(form.type) : null;
        Object outer = current;
        ObjectStreamClass outerForm = currentForm;
        current = object;
        currentForm = form;
        try {
            if (local == null) {
                readFields();
            } else if (local.reader != null) {
                ObjectStreamClass.call(local.reader, object, this);
            } else if (local.has(SC_WRITE_METHOD) && local.writer == null) {
                LibraryForms.read(local, object, this);
            } else {
                defaultReadObject();
            }
        } finally {
            current = outer;
            currentForm = outerForm;
            exhausted = false;
        }
        if (form.has(SC_WRITE_METHOD)) {
            skipBlocks();
        }
    }

    /** The values that {@code readFields} has read. */
    public static class GetField {
        private final ObjectStreamClass form;
        private final HashMap<String, Object> values = new HashMap<>();

        GetField(ObjectStreamClass form) {
            this.form = form;
        }

        private void store(Object object) {
            for (ObjectStreamField field : ObjectStreamClass.lookupAny(form.type).fields) {
                Field real = ObjectStreamClass.declaredField(form.type, field.getName());
                Object value = values.get(field.getName());
                if (value != null && !field.isPrimitive() && !field.getType().isInstance(value)) {
                    throw new ClassCastException("cannot assign instance of " + value.getClass().getName()
                            + " to field " + form.name + "." + field.getName() + " of type "
                            + field.getType().getName() + " in instance of " + object.getClass().getName());
                }
                if (real != null && values.containsKey(field.getName())) {
                    Reflect.set(real, object, value);
                }
            }
        }

        public ObjectStreamClass getObjectStreamClass() {
            return form;
        }

        public boolean defaulted(String name) throws IOException {
            if (!values.containsKey(name) && ObjectStreamClass.lookupAny(form.type).getField(name) == null) {
                throw new IllegalArgumentException("no such field " + name + " with type null");
            }
            return !values.containsKey(name);
        }

        public boolean get(String name, boolean fallback) throws IOException {
            return defaulted(name) ? fallback : (Boolean) values.get(name);
        }

        public byte get(String name, byte fallback) throws IOException {
            return defaulted(name) ? fallback : (Byte) values.get(name);
        }

        public char get(String name, char fallback) throws IOException {
            return defaulted(name) ? fallback : (Character) values.get(name);
        }

        public short get(String name, short fallback) throws IOException {
            return defaulted(name) ? fallback : (Short) values.get(name);
        }

        public int get(String name, int fallback) throws IOException {
            return defaulted(name) ? fallback : (Integer) values.get(name);
        }

        public long get(String name, long fallback) throws IOException {
            return defaulted(name) ? fallback : (Long) values.get(name);
        }

        public float get(String name, float fallback) throws IOException {
            return defaulted(name) ? fallback : (Float) values.get(name);
        }

        public double get(String name, double fallback) throws IOException {
            return defaulted(name) ? fallback : (Double) values.get(name);
        }

        public Object get(String name, Object fallback) throws IOException, ClassNotFoundException {
            return defaulted(name) ? fallback : values.get(name);
        }
    }
}
