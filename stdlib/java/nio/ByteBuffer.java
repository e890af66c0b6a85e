package java.nio;

import brvm.vm.Ranges;

/** A buffer of byte values. */
public final class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    private final byte[] array;
    private final boolean direct;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    private ByteBuffer(byte[] array, boolean direct, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.direct = direct;
    }

    public static ByteBuffer allocateDirect(int capacity) {
        return new ByteBuffer(new byte[checkCapacity(capacity)], true, 0, capacity, false);
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] array) {
        return new ByteBuffer(array, false, 0, array.length, false);
    }

    public static ByteBuffer wrap(byte[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private ByteBuffer share(int index, int length, boolean readOnly) {
        return new ByteBuffer(array, direct, offset + index, length, readOnly);
    }

    private byte load(int index) {
        return array[offset + index];
    }

    private ByteBuffer store(int index, byte value) {
        array[offset + index] = value;
        return this;
    }

    public ByteBuffer slice() {
        return slice(position, remaining());
    }

    public ByteBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public ByteBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public ByteBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public byte get() {
        return load(take(1));
    }

    public byte get(int index) {
        return load(checkIndex(index, 1));
    }

    public ByteBuffer get(byte[] target) {
        return get(target, 0, target.length);
    }

    public ByteBuffer get(byte[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public ByteBuffer get(int index, byte[] target) {
        return get(index, target, 0, target.length);
    }

    public ByteBuffer get(int index, byte[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        System.arraycopy(array, offset + index, target, start, length);
        return this;
    }

    public ByteBuffer put(byte value) {
        return store(reserve(1), value);
    }

    public ByteBuffer put(int index, byte value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public ByteBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteBuffer put(byte[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public ByteBuffer put(int index, byte[] source) {
        return put(index, source, 0, source.length);
    }

    public ByteBuffer put(int index, byte[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        System.arraycopy(source, start, array, offset + index, length);
        return this;
    }

    public ByteBuffer put(ByteBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private byte[] rest() {
        byte[] rest = new byte[remaining()];
        get(position, rest);
        return rest;
    }

    public ByteBuffer compact() {
        checkWritable();
        byte[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return direct;
    }

    public boolean hasArray() {
        return !direct && !isReadOnly();
    }

    public byte[] array() {
        if (direct) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return order;
    }

    public ByteBuffer position(int position) {
        super.position(position);
        return this;
    }

    public ByteBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public ByteBuffer mark() {
        super.mark();
        return this;
    }

    public ByteBuffer reset() {
        super.reset();
        return this;
    }

    public ByteBuffer clear() {
        super.clear();
        return this;
    }

    public ByteBuffer flip() {
        super.flip();
        return this;
    }

    public ByteBuffer rewind() {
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
        return other instanceof ByteBuffer that && compareTo(that) == 0;
    }

    public int compareTo(ByteBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = Byte.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return describe("ByteBuffer");
    }

    public ByteBuffer order(ByteOrder order) {
        this.order = order == ByteOrder.BIG_ENDIAN ? order : ByteOrder.LITTLE_ENDIAN;
        return this;
    }

    private long loadBits(int index, int size) {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = bits << 8 | load(order == ByteOrder.BIG_ENDIAN ? index + i : index + size - 1 - i) & 0xff;
        }
        return bits;
    }

    private ByteBuffer storeBits(int index, int size, long bits) {
        checkWritable();
        for (int i = 0; i < size; i++) {
            store(order == ByteOrder.BIG_ENDIAN ? index + size - 1 - i : index + i, (byte) (bits >> 8 * i));
        }
        return this;
    }

    public char getChar() {
        return getChar(take(2));
    }

    public char getChar(int index) {
        return (char) loadBits(checkIndex(index, 2), 2);
    }

    public ByteBuffer putChar(char value) {
        return putChar(reserve(2), value);
    }

    public ByteBuffer putChar(int index, char value) {
        return storeBits(checkIndex(index, 2), 2, value);
    }

    public CharBuffer asCharBuffer() {
        return new CharBuffer(null, slice().order(order), 0, remaining() / 2, isReadOnly());
    }

    public short getShort() {
        return getShort(take(2));
    }

    public short getShort(int index) {
        return (short) loadBits(checkIndex(index, 2), 2);
    }

    public ByteBuffer putShort(short value) {
        return putShort(reserve(2), value);
    }

    public ByteBuffer putShort(int index, short value) {
        return storeBits(checkIndex(index, 2), 2, value);
    }

    public ShortBuffer asShortBuffer() {
        return new ShortBuffer(null, slice().order(order), 0, remaining() / 2, isReadOnly());
    }

    public int getInt() {
        return getInt(take(4));
    }

    public int getInt(int index) {
        return (int) loadBits(checkIndex(index, 4), 4);
    }

    public ByteBuffer putInt(int value) {
        return putInt(reserve(4), value);
    }

    public ByteBuffer putInt(int index, int value) {
        return storeBits(checkIndex(index, 4), 4, value);
    }

    public IntBuffer asIntBuffer() {
        return new IntBuffer(null, slice().order(order), 0, remaining() / 4, isReadOnly());
    }

    public long getLong() {
        return getLong(take(8));
    }

    public long getLong(int index) {
        return loadBits(checkIndex(index, 8), 8);
    }

    public ByteBuffer putLong(long value) {
        return putLong(reserve(8), value);
    }

    public ByteBuffer putLong(int index, long value) {
        return storeBits(checkIndex(index, 8), 8, value);
    }

    public LongBuffer asLongBuffer() {
        return new LongBuffer(null, slice().order(order), 0, remaining() / 8, isReadOnly());
    }

    public float getFloat() {
        return getFloat(take(4));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat((int) loadBits(checkIndex(index, 4), 4));
    }

    public ByteBuffer putFloat(float value) {
        return putFloat(reserve(4), value);
    }

    public ByteBuffer putFloat(int index, float value) {
        return storeBits(checkIndex(index, 4), 4, Float.floatToRawIntBits(value));
    }

    public FloatBuffer asFloatBuffer() {
        return new FloatBuffer(null, slice().order(order), 0, remaining() / 4, isReadOnly());
    }

    public double getDouble() {
        return getDouble(take(8));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(loadBits(checkIndex(index, 8), 8));
    }

    public ByteBuffer putDouble(double value) {
        return putDouble(reserve(8), value);
    }

    public ByteBuffer putDouble(int index, double value) {
        return storeBits(checkIndex(index, 8), 8, Double.doubleToRawLongBits(value));
    }

    public DoubleBuffer asDoubleBuffer() {
        return new DoubleBuffer(null, slice().order(order), 0, remaining() / 8, isReadOnly());
    }
}
