package java.nio;

import brvm.vm.Ranges;
import java.io.IOException;
import java.util.Objects;

/** A buffer of char values, in an array or as a view of bytes. */
public final class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
    private final char[] array;
    private final ByteBuffer bytes;

    CharBuffer(char[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
        super(offset, capacity, readOnly);
        this.array = array;
        this.bytes = bytes;
    }

    public static CharBuffer allocate(int capacity) {
        return wrap(new char[checkCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] array) {
        return new CharBuffer(array, null, 0, array.length, false);
    }

    public static CharBuffer wrap(char[] array, int offset, int length) {
        checkWrap(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    private CharBuffer share(int index, int length, boolean readOnly) {
        return new CharBuffer(array, bytes, offset + index, length, readOnly);
    }

    private char load(int index) {
        return bytes == null ? array[offset + index] : bytes.getChar((offset + index) * 2);
    }

    private CharBuffer store(int index, char value) {
        if (bytes == null) {
            array[offset + index] = value;
        } else {
            bytes.putChar((offset + index) * 2, value);
        }
        return this;
    }

    public CharBuffer slice() {
        return slice(position, remaining());
    }

    public CharBuffer slice(int index, int length) {
        Ranges.checkSlice(index, length, limit);
        return share(index, length, isReadOnly());
    }

    public CharBuffer duplicate() {
        return copyPlaces(share(0, capacity(), isReadOnly()));
    }

    public CharBuffer asReadOnlyBuffer() {
        return copyPlaces(share(0, capacity(), true));
    }

    public char get() {
        return load(take(1));
    }

    public char get(int index) {
        return load(checkIndex(index, 1));
    }

    public CharBuffer get(char[] target) {
        return get(target, 0, target.length);
    }

    public CharBuffer get(char[] target, int start, int length) {
        Ranges.checkSlice(start, length, target.length);
        return get(take(length), target, start, length);
    }

    public CharBuffer get(int index, char[] target) {
        return get(index, target, 0, target.length);
    }

    public CharBuffer get(int index, char[] target, int start, int length) {
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, target.length);
        for (int i = 0; i < length; i++) {
            target[start + i] = load(index + i);
        }
        return this;
    }

    public CharBuffer put(char value) {
        return store(reserve(1), value);
    }

    public CharBuffer put(int index, char value) {
        checkWritable();
        return store(checkIndex(index, 1), value);
    }

    public CharBuffer put(char[] source) {
        return put(source, 0, source.length);
    }

    public CharBuffer put(char[] source, int start, int length) {
        Ranges.checkSlice(start, length, source.length);
        return put(reserve(length), source, start, length);
    }

    public CharBuffer put(int index, char[] source) {
        return put(index, source, 0, source.length);
    }

    public CharBuffer put(int index, char[] source, int start, int length) {
        checkWritable();
        Ranges.checkSlice(index, length, limit);
        Ranges.checkSlice(start, length, source.length);
        for (int i = 0; i < length; i++) {
            store(index + i, source[start + i]);
        }
        return this;
    }

    public CharBuffer put(CharBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        put(source.rest());
        source.position = source.limit;
        return this;
    }

    private char[] rest() {
        char[] rest = new char[remaining()];
        get(position, rest);
        return rest;
    }

    public CharBuffer compact() {
        checkWritable();
        char[] rest = rest();
        return clear().put(rest);
    }

    public boolean isDirect() {
        return bytes != null && bytes.isDirect();
    }

    public boolean hasArray() {
        return array != null && !isReadOnly();
    }

    public char[] array() {
        if (array == null) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return array;
    }

    public ByteOrder order() {
        return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public CharBuffer position(int position) {
        super.position(position);
        return this;
    }

    public CharBuffer limit(int limit) {
        super.limit(limit);
        return this;
    }

    public CharBuffer mark() {
        super.mark();
        return this;
    }

    public CharBuffer reset() {
        super.reset();
        return this;
    }

    public CharBuffer clear() {
        super.clear();
        return this;
    }

    public CharBuffer flip() {
        super.flip();
        return this;
    }

    public CharBuffer rewind() {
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
        return other instanceof CharBuffer that && compareTo(that) == 0;
    }

    public int compareTo(CharBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int order = Character.compare(load(position + i), other.load(other.position + i));
            if (order != 0) {
                return order;
            }
        }
        return remaining() - other.remaining();
    }

    public String toString() {
        return new String(rest());
    }

    public static CharBuffer wrap(CharSequence text) {
        return wrap(text, 0, text.length());
    }

    public static CharBuffer wrap(CharSequence text, int start, int end) {
        return wrap(text.toString().toCharArray(), start, end - start).asReadOnlyBuffer();
    }

    public CharBuffer put(String text) {
        return put(text.toCharArray());
    }

    public CharBuffer put(String text, int start, int end) {
        return put(text.toCharArray(), start, end - start);
    }

    public CharBuffer append(char c) {
        return put(c);
    }

    public CharBuffer append(CharSequence text) {
        return put(String.valueOf(text));
    }

    public CharBuffer append(CharSequence text, int start, int end) {
        return put(String.valueOf(text), start, end);
    }

    public int length() {
        return remaining();
    }

    public char charAt(int index) {
        return load(position + Objects.checkIndex(index, remaining()));
    }

    public CharBuffer subSequence(int start, int end) {
        Ranges.checkRange(start, end, remaining());
        return duplicate().limit(position + end).position(position + start);
    }

    public int read(CharBuffer target) throws IOException {
        if (!hasRemaining()) {
            return -1;
        }
        int count = Math.min(remaining(), target.remaining());
        target.put(slice(position, count));
        position += count;
        return count;
    }
}
