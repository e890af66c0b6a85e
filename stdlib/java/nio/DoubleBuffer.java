package java.nio;

import brvm.vm.Ranges;

/** A buffer of double values, in an array or as a view of bytes. */
public final class DoubleBuffer extends Buffer implements Comparable<DoubleBuffer> {
    private final double[] array;
    private final ByteBuffer bytes;

    DoubleBuffer(double[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.bytes = bytes;
    }

    public static DoubleBuffer allocate(int capacity) {
        return wrap(new double[checkCapacity(capacity)]);
    }

    public static DoubleBuffer wrap(double[] array) {
        return new DoubleBuffer(array, null, 0, array.length, false);
    }

    public static DoubleBuffer wrap(double[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private DoubleBuffer share(int index, int length, boolean readOnly) {
        return new DoubleBuffer(array, bytes, offset + index, length, readOnly);
    }

    private double load(int index) {
        return bytes == null ? array[offset + index] : bytes.getDouble((offset + index) * 8);
    }

    private DoubleBuffer store(int index, double value) {
        if (bytes == null) {
            array[offset + index] = value;
        } else {
            bytes.putDouble((offset + index) * 8, value);
        }
        return this;
    }

    public DoubleBuffer slice() {
        return slice(position, remaining());
    }

    public DoubleBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public DoubleBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public DoubleBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public double get() {
        return load(take(1));
    }

    public double get(int index) {
        return load(checkIndex(index, 1));
    }

    public DoubleBuffer get(double[] target) {
        return get(target, 0, target.length);
    }

    public DoubleBuffer get(double[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public DoubleBuffer get(int index, double[] target) {
        return get(index, target, 0, target.length);
    }

    public DoubleBuffer get(int index, double[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        for (int i = 0; i < length; i++) {
            target[start + i] = load(index + i);
        }
        return this;
    }

    public DoubleBuffer put(double value) {
        return store(reserve(1), value);
    }

    public DoubleBuffer put(int index, double value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public DoubleBuffer put(double[] source) {
        return put(source, 0, source.length);
    }

    public DoubleBuffer put(double[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public DoubleBuffer put(int index, double[] source) {
        return put(index, source, 0, source.length);
    }

    public DoubleBuffer put(int index, double[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        for (int i = 0; i < length; i++) {
            store(index + i, source[start + i]);
        }
        return this;
    }

    public DoubleBuffer put(DoubleBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private double[] rest() {
        double[] rest = new double[remaining()];
        get(position, rest);
        return rest;
    }

    public DoubleBuffer compact() {
        checkWritable();
        double[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return bytes != null && bytes.isDirect();
    }

    public boolean hasArray() {
        return array != null && !isReadOnly();
    }

    public double[] array() {
        if (array == null) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public DoubleBuffer position(int position) {
        super.position(position);
        return this;
    }

    public DoubleBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public DoubleBuffer mark() {
        super.mark();
        return this;
    }

    public DoubleBuffer reset() {
        super.reset();
        return this;
    }

    public DoubleBuffer clear() {
        super.clear();
        return this;
    }

    public DoubleBuffer flip() {
        super.flip();
        return this;
    }

    public DoubleBuffer rewind() {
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
        return other instanceof DoubleBuffer that && compareTo(that) == 0;
    }

    public int compareTo(DoubleBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = load(position + i) == other.load(other.position + i)
                    ? 0
                    : Double.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return describe("DoubleBuffer");
    }
}
