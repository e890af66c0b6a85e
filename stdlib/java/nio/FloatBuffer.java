package java.nio;

import brvm.vm.Ranges;

/** A buffer of float values, in an array or as a view of bytes. */
public final class FloatBuffer extends Buffer implements Comparable<FloatBuffer> {
    private final float[] array;
    private final ByteBuffer bytes;

    FloatBuffer(float[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.bytes = bytes;
    }

    public static FloatBuffer allocate(int capacity) {
        return wrap(new float[checkCapacity(capacity)]);
    }

    public static FloatBuffer wrap(float[] array) {
        return new FloatBuffer(array, null, 0, array.length, false);
    }

    public static FloatBuffer wrap(float[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private FloatBuffer share(int index, int length, boolean readOnly) {
        return new FloatBuffer(array, bytes, offset + index, length, readOnly);
    }

    private float load(int index) {
        return bytes == null ? array[offset + index] : bytes.getFloat((offset + index) * 4);
    }

    private FloatBuffer store(int index, float value) {
        if (bytes == null) {
            array[offset + index] = value;
        } else {
            bytes.putFloat((offset + index) * 4, value);
        }
        return this;
    }

    public FloatBuffer slice() {
        return slice(position, remaining());
    }

    public FloatBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public FloatBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public FloatBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public float get() {
        return load(take(1));
    }

    public float get(int index) {
        return load(checkIndex(index, 1));
    }

    public FloatBuffer get(float[] target) {
        return get(target, 0, target.length);
    }

    public FloatBuffer get(float[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public FloatBuffer get(int index, float[] target) {
        return get(index, target, 0, target.length);
    }

    public FloatBuffer get(int index, float[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        for (int i = 0; i < length; i++) {
            target[start + i] = load(index + i);
        }
        return this;
    }

    public FloatBuffer put(float value) {
        return store(reserve(1), value);
    }

    public FloatBuffer put(int index, float value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public FloatBuffer put(float[] source) {
        return put(source, 0, source.length);
    }

    public FloatBuffer put(float[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public FloatBuffer put(int index, float[] source) {
        return put(index, source, 0, source.length);
    }

    public FloatBuffer put(int index, float[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        for (int i = 0; i < length; i++) {
            store(index + i, source[start + i]);
        }
        return this;
    }

    public FloatBuffer put(FloatBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private float[] rest() {
        float[] rest = new float[remaining()];
        get(position, rest);
        return rest;
    }

    public FloatBuffer compact() {
        checkWritable();
        float[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return bytes != null && bytes.isDirect();
    }

    public boolean hasArray() {
        return array != null && !isReadOnly();
    }

    public float[] array() {
        if (array == null) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public FloatBuffer position(int position) {
        super.position(position);
        return this;
    }

    public FloatBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public FloatBuffer mark() {
        super.mark();
        return this;
    }

    public FloatBuffer reset() {
        super.reset();
        return this;
    }

    public FloatBuffer clear() {
        super.clear();
        return this;
    }

    public FloatBuffer flip() {
        super.flip();
        return this;
    }

    public FloatBuffer rewind() {
        super.rewind();
        return this;
    }

    public int hashCode() {
        int hash = 1;
        for (int i = limit - 1; i >= position; i--) {
            hash = 31 * hash + (int) load(i);
        }
        return hash;
    }

    public boolean equals(Object other) {
        return other instanceof FloatBuffer that && compareTo(that) == 0;
    }

    public int compareTo(FloatBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = load(position + i) == other.load(other.position + i)
                    ? 0
                    : Float.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return describe("FloatBuffer");
    }
}
