package java.nio;

import brvm.vm.Ranges;

/** A buffer of short values, in an array or as a view of bytes. */
public final class ShortBuffer extends Buffer implements Comparable<ShortBuffer> {
    private final short[] array;
    private final ByteBuffer bytes;

    ShortBuffer(short[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.bytes = bytes;
    }

    public static ShortBuffer allocate(int capacity) {
        return wrap(new short[checkCapacity(capacity)]);
    }

    public static ShortBuffer wrap(short[] array) {
        return new ShortBuffer(array, null, 0, array.length, false);
    }

    public static ShortBuffer wrap(short[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private ShortBuffer share(int index, int length, boolean readOnly) {
        return new ShortBuffer(array, bytes, offset + index, length, readOnly);
    }

    private short load(int index) {
        return bytes == null ? array[offset + index] : bytes.getShort((offset + index) * 2);
    }

    private ShortBuffer store(int index, short value) {
        if (bytes == null) {
            array[offset + index] = value;
        } else {
            bytes.putShort((offset + index) * 2, value);
        }
        return this;
    }

    public ShortBuffer slice() {
        return slice(position, remaining());
    }

    public ShortBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public ShortBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public ShortBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public short get() {
        return load(take(1));
    }

    public short get(int index) {
        return load(checkIndex(index, 1));
    }

    public ShortBuffer get(short[] target) {
        return get(target, 0, target.length);
    }

    public ShortBuffer get(short[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public ShortBuffer get(int index, short[] target) {
        return get(index, target, 0, target.length);
    }

    public ShortBuffer get(int index, short[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        for (int i = 0; i < length; i++) {
            target[start + i] = load(index + i);
        }
        return this;
    }

    public ShortBuffer put(short value) {
        return store(reserve(1), value);
    }

    public ShortBuffer put(int index, short value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public ShortBuffer put(short[] source) {
        return put(source, 0, source.length);
    }

    public ShortBuffer put(short[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public ShortBuffer put(int index, short[] source) {
        return put(index, source, 0, source.length);
    }

    public ShortBuffer put(int index, short[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        for (int i = 0; i < length; i++) {
            store(index + i, source[start + i]);
        }
        return this;
    }

    public ShortBuffer put(ShortBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private short[] rest() {
        short[] rest = new short[remaining()];
        get(position, rest);
        return rest;
    }

    public ShortBuffer compact() {
        checkWritable();
        short[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return bytes != null && bytes.isDirect();
    }

    public boolean hasArray() {
        return array != null && !isReadOnly();
    }

    public short[] array() {
        if (array == null) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public ShortBuffer position(int position) {
        super.position(position);
        return this;
    }

    public ShortBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public ShortBuffer mark() {
        super.mark();
        return this;
    }

    public ShortBuffer reset() {
        super.reset();
        return this;
    }

    public ShortBuffer clear() {
        super.clear();
        return this;
    }

    public ShortBuffer flip() {
        super.flip();
        return this;
    }

    public ShortBuffer rewind() {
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
        return other instanceof ShortBuffer that && compareTo(that) == 0;
    }

    public int compareTo(ShortBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = Short.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return describe("ShortBuffer");
    }
}
