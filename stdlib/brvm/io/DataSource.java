package brvm.io;

import brvm.vm.Ranges;
import java.io.DataInput;
import java.io.EOFException;
import java.io.IOException;

/** All of DataInput, for a class that can read bytes. */
public interface DataSource extends DataInput {
    int read() throws IOException;

    int read(byte[] target, int offset, int length) throws IOException;

    default void readFully(byte[] target) throws IOException {
        readFully(target, 0, target.length);
    }

    default void readFully(byte[] target, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, target.length);
        for (int total = 0, count; total < length; total += count) {
            count = read(target, offset + total, length - total);
            if (count < 0) {
                throw new EOFException();
            }
        }
    }

    default int skipBytes(int count) throws IOException {
        int skipped = 0;
        while (skipped < count && read() >= 0) {
            skipped++;
        }
        return skipped;
    }

    default int readUnsignedByte() throws IOException {
        int b = read();
        if (b < 0) {
            throw new EOFException();
        }
        return b;
    }

    default boolean readBoolean() throws IOException {
        return readUnsignedByte() != 0;
    }

    default byte readByte() throws IOException {
        return (byte) readUnsignedByte();
    }

    default int readUnsignedShort() throws IOException {
        return readUnsignedByte() << 8 | readUnsignedByte();
    }

    default short readShort() throws IOException {
        return (short) readUnsignedShort();
    }

    default char readChar() throws IOException {
        return (char) readUnsignedShort();
    }

    default int readInt() throws IOException {
        return readUnsignedShort() << 16 | readUnsignedShort();
    }

    default long readLong() throws IOException {
        return (long) readInt() << 32 | readInt() & 0xffffffffL;
    }

    default float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    default double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    default String readUTF() throws IOException {
        return ModifiedUtf8.read(this, readUnsignedShort());
    }
}
