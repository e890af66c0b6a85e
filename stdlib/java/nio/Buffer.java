package java.nio;

/** The position, limit and mark that every buffer has. */
public abstract class Buffer {
    final int offset;
    int position;
    int limit;
    private final int capacity;
    private final boolean readOnly;
    private int mark = -1;

    Buffer(int offset, int capacity, boolean readOnly) {
        this.offset = offset;
        this.capacity = capacity;
        this.readOnly = readOnly;
        limit = capacity;
    }

    static int checkCapacity(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("capacity < 0: (" + capacity + " < 0)");
        }
        return capacity;
    }

    static void checkWrap(int offset, int length, int size) {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw new IndexOutOfBoundsException();
        }
    }

    private static void checkPlace(String name, int place, String boundName, int bound) {
        if (place < 0) {
            throw new IllegalArgumentException(name + " < 0: (" + place + " < 0)");
        }
        if (place > bound) {
            throw new IllegalArgumentException(name + " > " + boundName + ": (" + place + " > " + bound + ")");
        }
    }

    final <B extends Buffer> B copyPlaces(B copy) {
        Buffer other = copy;
        other.position = position;
        other.limit = limit;
        other.mark = mark;
        return copy;
    }

    final void checkWritable() {
        if (readOnly) {
            throw new ReadOnlyBufferException();
        }
    }

    final int checkIndex(int index, int count) {
        if (index < 0 || count > limit - index) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }

    /** Moves past elements to read, and gives the index of the first. */
    final int take(int count) {
        if (count > limit - position) {
            throw new BufferUnderflowException();
        }
        position += count;
        return position - count;
    }

    /** Moves past elements to write, and gives the index of the first. */
    final int reserve(int count) {
        checkWritable();
        if (count > limit - position) {
            throw new BufferOverflowException();
        }
        return take(count);
    }

    final String describe(String name) {
        return "java.nio." + (isDirect() ? "Direct" : "Heap") + name + (readOnly ? "R" : "") + "[pos=" + position
                + " lim=" + limit + " cap=" + capacity + "]";
    }

    public final int capacity() {
        return capacity;
    }

    public final int position() {
        return position;
    }

    public final int limit() {
        return limit;
    }

    public final int remaining() {
        return limit - position;
    }

    public final boolean hasRemaining() {
        return position < limit;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public Buffer position(int position) {
        checkPlace("newPosition", position, "limit", limit);
        this.position = position;
        if (mark > position) {
            mark = -1;
        }
        return this;
    }

    public Buffer limit(int limit) {
        checkPlace("newLimit", limit, "capacity", capacity);
        this.limit = limit;
        return position(Math.min(position, limit));
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark < 0) {
            throw new InvalidMarkException();
        }
        position = mark;
        return this;
    }

    public Buffer clear() {
        limit = capacity;
        return rewind();
    }

    public Buffer flip() {
        limit = position;
        return rewind();
    }

    public Buffer rewind() {
        position = 0;
        mark = -1;
        return this;
    }

    public int arrayOffset() {
        array();
        return offset;
    }

    public abstract boolean hasArray();

    public abstract Object array();

    public abstract boolean isDirect();

    public abstract Buffer slice();

    public abstract Buffer slice(int index, int length);

    public abstract Buffer duplicate();
}
