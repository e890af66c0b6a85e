package brvm.io;

import java.io.DataOutput;
import java.io.IOException;
import java.io.UTFDataFormatException;

/** All of DataOutput, for a class that can write bytes. */
public interface DataSink extends DataOutput {
    default void writeBoolean(boolean value) throws IOException {
        write(value ? 1 : 0);
    }

    default void writeByte(int value) throws IOException {
        write(value);
    }

    default void writeShort(int value) throws IOException {
        write(value >> 8 & 0xff);
        write(value & 0xff);
    }

    default void writeChar(int value) throws IOException {
        writeShort(value);
    }

    default void writeInt(int value) throws IOException {
        writeShort(value >> 16);
        writeShort(value);
    }

    default void writeLong(long value) throws IOException {
        writeInt((int) (value >> 32));
        writeInt((int) value);
    }

    default void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    default void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    default void writeBytes(String text) throws IOException {
        for (char c : text.toCharArray()) {
            write(c & 0xff);
        }
    }

    default void writeChars(String text) throws IOException {
        for (char c : text.toCharArray()) {
            writeShort(c);
        }
    }

    default void writeUTF(String text) throws IOException {
        byte[] bytes = ModifiedUtf8.encode(text);
        if (bytes.length > 0xffff) {
            throw new UTFDataFormatException("encoded string (" + text.substring(0, 8) + "..."
                    + text.substring(text.length() - 8) + ") too long: " + bytes.length + " bytes");
        }
        writeShort(bytes.length);
        write(bytes, 0, bytes.length);
    }
}
