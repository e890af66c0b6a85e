package java.nio;

import brvm.vm.Ranges;

/** A buffer of int values, in an array or as a view of bytes. */
public final class IntBuffer extends Buffer implements Comparable<IntBuffer> {
    private final int[] array;
    private final ByteBuffer bytes;

    IntBuffer(int[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.bytes = bytes;
    }

    public static IntBuffer allocate(int capacity) {
        return wrap(new int[checkCapacity(capacity)]);
    }

    public static IntBuffer wrap(int[] array) {
        return new IntBuffer(array, null, 0, array.length, false);
    }

    public static IntBuffer wrap(int[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private IntBuffer share(int index, int length, boolean readOnly) {
        return new IntBuffer(array, bytes, offset + index, length, readOnly);
    }

    private int load(int index) {
        return bytes == null ? array[offset + index] : bytes.getInt((offset + index) * 4);
    }

    private IntBuffer store(int index, int value) {
        if (bytes == null) {
            array[offset + index] = value;
        } else {
            bytes.putInt((offset + index) * 4, value);
        }
        return this;
    }

    public IntBuffer slice() {
        return slice(position, remaining());
    }

    public IntBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public IntBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public IntBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public int get() {
        return load(take(1));
    }

    public int get(int index) {
        return load(checkIndex(index, 1));
    }

    public IntBuffer get(int[] target) {
        return get(target, 0, target.length);
    }

    public IntBuffer get(int[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public IntBuffer get(int index, int[] target) {
        return get(index, target, 0, target.length);
    }

    public IntBuffer get(int index, int[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        for (int i = 0; i < length; i++) {
            target[start + i] = load(index + i);
        }
        return this;
    }

    public IntBuffer put(int value) {
        return store(reserve(1), value);
    }

    public IntBuffer put(int index, int value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public IntBuffer put(int[] source) {
        return put(source, 0, source.length);
    }

    public IntBuffer put(int[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public IntBuffer put(int index, int[] source) {
        return put(index, source, 0, source.length);
    }

    public IntBuffer put(int index, int[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        for (int i = 0; i < length; i++) {
            store(index + i, source[start + i]);
        }
        return this;
    }

    public IntBuffer put(IntBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private int[] rest() {
        int[] rest = new int[remaining()];
        get(position, rest);
        return rest;
    }

    public IntBuffer compact() {
        checkWritable();
        int[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return bytes != null && bytes.isDirect();
    }

    public boolean hasArray() {
        return array != null && !isReadOnly();
    }

    public int[] array() {
        if (array == null) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public IntBuffer position(int position) {
        super.position(position);
        return this;
    }

    public IntBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public IntBuffer mark() {
        super.mark();
        return this;
    }

    public IntBuffer reset() {
        super.reset();
        return this;
    }

    public IntBuffer clear() {
        super.clear();
        return this;
    }

    public IntBuffer flip() {
        super.flip();
        return this;
    }

    public IntBuffer rewind() {
        super.rewind();
        return this;
    }

    public int hashCode() {
        int hash = 1;
        for (int i = limit - 1; i >= position; i--) {
            hash = 31 * hash + load(i);
        }
        return hash;
    }

    public boolean equals(Object other) {
        return other instanceof IntBuffer that && compareTo(that) == 0;
    }

    public int compareTo(IntBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = Integer.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return describe("IntBuffer");
    }
}
