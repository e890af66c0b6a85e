package java.util.zip;

import java.nio.ByteBuffer;

/** A running check value of bytes. */
public interface Checksum {
    void update(int b);

    void update(byte[] bytes, int offset, int length);

    long getValue();

    void reset();

    default void update(byte[] bytes) {
        update(bytes, 0, bytes.length);
    }

    default void update(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            update(bytes.get());
        }
    }
}
