package java.io;

import brvm.io.DataSink;
import brvm.io.ModifiedUtf8;
import brvm.vm.Ranges;
import brvm.vm.Reflect;
import brvm.vm.Vm;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Writes graphs of objects in the serialisation protocol. */
public class ObjectOutputStream extends OutputStream implements ObjectOutput, ObjectStreamConstants, DataSink {
    private static final int MAX_BLOCK = 1024;

    private final DataOutputStream out;
    /** Primitive data that waits for its header. */
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();
    private final IdentityHashMap<Object, Integer> handles = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> replacements = new IdentityHashMap<>();
    private int handleCount;
    private boolean replaces;
    /** A class descriptor is being written, which stands outside blocks. */
    private boolean unframed;
    /** The object and the class whose {@code writeObject} is running. */
    private Object current;
    private ObjectStreamClass currentForm;
    private PutField pending;

    public ObjectOutputStream(OutputStream out) throws IOException {
        this.out = new DataOutputStream(Objects.requireNonNull(out));
        writeStreamHeader();
    }

    protected void writeStreamHeader() throws IOException {
        out.writeShort(STREAM_MAGIC);
        out.writeShort(STREAM_VERSION);
    }

    public void useProtocolVersion(int version) throws IOException {
        if (version != PROTOCOL_VERSION_2) {
            throw Vm.unsupported("version " + version + " of the serialisation protocol");
        }
    }

    protected void annotateClass(Class<?> type) throws IOException {}

    protected Object replaceObject(Object object) throws IOException {
        return object;
    }

    protected boolean enableReplaceObject(boolean enable) {
        boolean old = replaces;
        replaces = enable;
        return old;
    }

    public void write(int b) throws IOException {
        if (block.size() == MAX_BLOCK) {
            drain();
        }
        (unframed ? out : block).write(b);
    }

    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        for (int i = 0; i < length; i++) {
            write(bytes[offset + i]);
        }
    }

    protected void drain() throws IOException {
        if (block.size() > 0xff) {
            out.write(TC_BLOCKDATALONG);
            out.writeInt(block.size());
        } else if (block.size() > 0) {
            out.write(TC_BLOCKDATA);
            out.write(block.size());
        } else {
            return;
        }
        block.writeTo(out);
        block.reset();
    }

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    public void close() throws IOException {
        drain();
        out.close();
    }

    public void reset() throws IOException {
        if (current != null) {
            throw new IOException("stream active");
        }
        drain();
        out.write(TC_RESET);
        handles.clear();
        replacements.clear();
        handleCount = 0;
    }

    public final void writeObject(Object object) throws IOException {
        writeAny(object, false, false);
    }

    public void writeUnshared(Object object) throws IOException {
        writeAny(object, true, false);
    }

    private ObjectStreamClass activeForm() throws NotActiveException {
        if (current == null) {
            throw new NotActiveException("not in call to writeObject");
        }
        return currentForm;
    }

    public void defaultWriteObject() throws IOException {
        writeOwnFields(activeForm(), current);
    }

    public PutField putFields() throws IOException {
        if (pending == null) {
            pending = new PutField(activeForm());
        }
        return pending;
    }

    public void writeFields() throws IOException {
        if (pending == null) {
            throw new NotActiveException("no current PutField object");
        }
        PutField values = pending;
        for (ObjectStreamField field : values.form.fields) {
            writeValue(field.getType(), values.values.get(field.getName()), field.isUnshared(), false);
        }
    }

    private void writeOwnFields(ObjectStreamClass form, Object object) throws IOException {
        for (ObjectStreamField field : form.fields) {
            Field real = ObjectStreamClass.declaredField(form.type, field.getName());
            if (real == null) {
                throw new InvalidClassException(form.name, "unmatched serializable field(s) declared");
            }
            writeValue(field.getType(), Reflect.get(real, object), field.isUnshared(), false);
        }
    }

    /** A primitive comes boxed, or as null for zero. {@code inLibrary} says that a library object's field holds it. */
    void writeValue(Class<?> type, Object value, boolean unshared, boolean inLibrary) throws IOException {
        if (!type.isPrimitive()) {
            writeAny(value, unshared, inLibrary);
            return;
        }
        drain();
        Number number = value instanceof Boolean flag ? (Number) (flag ? 1 : 0)
                : value instanceof Character c        ? (Number) (int) c
                : value == null                       ? (Number) 0
                                                      : (Number) value;
        if (type == int.class) {
            out.writeInt(number.intValue());

        } else if (type == long.class) {
            out.writeLong(number.longValue());

        } else if (type == double.class) {
            out.writeDouble(number.doubleValue());

        } else if (type == float.class) {
            out.writeFloat(number.floatValue());

        } else if (type == short.class || type == char.class) {
            out.writeShort(number.intValue());
        } else {
            out.write(number.intValue());
        }
    }

    private boolean writeKnown(Object object, boolean unshared) throws IOException {
        Integer handle = unshared ? null : handles.get(object);
        if (object == null) {
            out.write(TC_NULL);
        } else if (handle != null) {
            out.write(TC_REFERENCE);
            out.writeInt(baseWireHandle + handle);
        }
        return object == null || handle != null;
    }

    private void assign(Object object, boolean unshared) {
        if (!unshared) {
            handles.put(object, handleCount);
        }
        handleCount++;
    }

    private Object replaced(Object original) throws IOException {
        Object object = original;
        for (Class<?> type = null; object != null && object.getClass() != type && !(object instanceof String);) {
            type = object.getClass();
            Method replacer = ObjectStreamClass.lookupAny(type).replacer;
            object = replacer == null ? object : ObjectStreamClass.call(replacer, object);
        }
        object = replaces ? replaceObject(object) : object;
        if (object != original) {
            replacements.put(original, object);
        }
        return object;
    }

    private void writeAny(Object original, boolean unshared, boolean inLibrary) throws IOException {
        drain();
        boolean settled = replacements.containsKey(original) || original == null || handles.containsKey(original)
                || original instanceof Class;
        Object object = settled ? replacements.getOrDefault(original, original) : replaced(original);
        if (writeKnown(object, unshared)) {
            return;
        }
        if (object instanceof String text) {
            writeString(text, unshared);
        } else if (object instanceof ObjectStreamClass form) {
            writeForm(form);
        } else if (object instanceof Class<?> type) {
            begin(TC_CLASS, type, object, unshared);
        } else if (object instanceof Enum<?> constant) {
            begin(TC_ENUM, constant.getDeclaringClass(), object, unshared);
            writeString(constant.name(), false);
        } else if (object.getClass().isArray()) {
            begin(TC_ARRAY, object.getClass(), object, unshared);
            int length = Array.getLength(object);
            out.writeInt(length);
            if (object instanceof byte[] bytes) {
                out.write(bytes);
            } else {
                for (int i = 0; i < length; i++) {
                    writeValue(object.getClass().getComponentType(), Array.get(object, i), false, inLibrary);
                }
            }
        } else if (object instanceof Serializable || inLibrary && LibraryForms.isInternal(object.getClass())) {
            writeParts(begin(TC_OBJECT, object.getClass(), object, unshared), object);
        } else {
            throw new NotSerializableException(object.getClass().getName());
        }
    }

    private ObjectStreamClass begin(byte code, Class<?> type, Object object, boolean unshared) throws IOException {
        ObjectStreamClass form = ObjectStreamClass.lookupAny(type);
        out.write(code);
        writeForm(form);
        assign(object, unshared);
        return form;
    }

    private void writeString(String text, boolean unshared) throws IOException {
        assign(text, unshared);
        byte[] bytes = ModifiedUtf8.encode(text);
        if (bytes.length > 0xffff) {
            out.write(TC_LONGSTRING);
            out.writeLong(bytes.length);
        } else {
            out.write(TC_STRING);
            out.writeShort(bytes.length);
        }
        out.write(bytes);
    }

    private void writeForm(ObjectStreamClass form) throws IOException {
        if (writeKnown(form, false)) {
            return;
        }
        out.write(TC_CLASSDESC);
        assign(form, false);
        unframed = true;
        try {
            writeClassDescriptor(form);
        } finally {
            unframed = false;
        }
        annotateClass(form.type);
        endBlocks();
        writeForm(form.parent);
    }

    protected void writeClassDescriptor(ObjectStreamClass form) throws IOException {
        out.writeUTF(form.name);
        out.writeLong(form.version);
        out.write(form.flags);
        out.writeShort(form.fields.length);
        for (ObjectStreamField field : form.fields) {
            out.write(field.getTypeCode());
            out.writeUTF(field.getName());
            if (!field.isPrimitive() && !writeKnown(field.getTypeString(), false)) {
                writeString(field.getTypeString(), false);
            }
        }
    }

    private void endBlocks() throws IOException {
        drain();
        out.write(TC_ENDBLOCKDATA);
    }

    /** The data of each class of an object, the topmost first. */
    private void writeParts(ObjectStreamClass form, Object object) throws IOException {
        if (object instanceof Externalizable external) {
            external.writeExternal(this);
            endBlocks();
            return;
        }
        if (form.parent != null) {
            writeParts(form.parent, object);
        }
        if (!form.has(SC_WRITE_METHOD)) {
            writeOwnFields(form, object);
            return;
        }
        Object outer = current;
        ObjectStreamClass outerForm = currentForm;
        PutField outerPending = pending;
        current = object;
        currentForm = form;
        pending = null;
        try {
            if (form.writer != null) {
                ObjectStreamClass.call(form.writer, object, this);
            } else {
                LibraryForms.write(form, object, this);
            }
            endBlocks();
        } finally {
            current = outer;
            currentForm = outerForm;
            pending = outerPending;
        }
    }

    /** The values that {@code writeFields} writes. */
    public static class PutField {
        private final ObjectStreamClass form;
        private final HashMap<String, Object> values = new HashMap<>();

        PutField(ObjectStreamClass form) {
            this.form = form;
        }

        private void set(String name, Class<?> type, Object value) {
            ObjectStreamField field = form.getField(name);
            if (field == null || (field.isPrimitive() ? field.getType() : Object.class) != type) {
                throw new IllegalArgumentException("no such field " + name + " with type " + type);
            }
            values.put(name, value);
        }

        public void put(String name, boolean value) {
            set(name, boolean.class, value);
        }

        public void put(String name, byte value) {
            set(name, byte.class, value);
        }

        public void put(String name, char value) {
            set(name, char.class, value);
        }

        public void put(String name, short value) {
            set(name, short.class, value);
        }

        public void put(String name, int value) {
            set(name, int.class, value);
        }

        public void put(String name, long value) {
            set(name, long.class, value);
        }

        public void put(String name, float value) {
            set(name, float.class, value);
        }

        public void put(String name, double value) {
            set(name, double.class, value);
        }

        public void put(String name, Object value) {
            set(name, Object.class, value);
        }
    }
}
