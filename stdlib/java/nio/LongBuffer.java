package java.nio;

import brvm.vm.Ranges;

/** A buffer of long values, in an array or as a view of bytes. */
public final class LongBuffer extends Buffer implements Comparable<LongBuffer> {
    private final long[] array;
    private final ByteBuffer bytes;

    LongBuffer(long[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.bytes = bytes;
    }

    public static LongBuffer allocate(int capacity) {
        return wrap(new long[checkCapacity(capacity)]);
    }

    public static LongBuffer wrap(long[] array) {
        return new LongBuffer(array, null, 0, array.length, false);
    }

    public static LongBuffer wrap(long[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private LongBuffer share(int index, int length, boolean readOnly) {
        return new LongBuffer(array, bytes, offset + index, length, readOnly);
    }

    private long load(int index) {
        return bytes == null ? array[offset + index] : bytes.getLong((offset + index) * 8);
    }

    private LongBuffer store(int index, long value) {
        if (bytes == null) {
            array[offset + index] = value;
        } else {
            bytes.putLong((offset + index) * 8, value);
        }
        return this;
    }

    public LongBuffer slice() {
        return slice(position, remaining());
    }

    public LongBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public LongBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public LongBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public long get() {
        return load(take(1));
    }

    public long get(int index) {
        return load(checkIndex(index, 1));
    }

    public LongBuffer get(long[] target) {
        return get(target, 0, target.length);
    }

    public LongBuffer get(long[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public LongBuffer get(int index, long[] target) {
        return get(index, target, 0, target.length);
    }

    public LongBuffer get(int index, long[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        for (int i = 0; i < length; i++) {
            target[start + i] = load(index + i);
        }
        return this;
    }

    public LongBuffer put(long value) {
        return store(reserve(1), value);
    }

    public LongBuffer put(int index, long value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public LongBuffer put(long[] source) {
        return put(source, 0, source.length);
    }

    public LongBuffer put(long[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public LongBuffer put(int index, long[] source) {
        return put(index, source, 0, source.length);
    }

    public LongBuffer put(int index, long[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        for (int i = 0; i < length; i++) {
            store(index + i, source[start + i]);
        }
        return this;
    }

    public LongBuffer put(LongBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private long[] rest() {
        long[] rest = new long[remaining()];
        get(position, rest);
        return rest;
    }

    public LongBuffer compact() {
        checkWritable();
        long[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return bytes != null && bytes.isDirect();
    }

    public boolean hasArray() {
        return array != null && !isReadOnly();
    }

    public long[] array() {
        if (array == null) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public LongBuffer position(int position) {
        super.position(position);
        return this;
    }

    public LongBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public LongBuffer mark() {
        super.mark();
        return this;
    }

    public LongBuffer reset() {
        super.reset();
        return this;
    }

    public LongBuffer clear() {
        super.clear();
        return this;
    }

    public LongBuffer flip() {
        super.flip();
        return this;
    }

    public LongBuffer rewind() {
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
        return other instanceof LongBuffer that && compareTo(that) == 0;
    }

    public int compareTo(LongBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = Long.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return describe("LongBuffer");
    }
}
