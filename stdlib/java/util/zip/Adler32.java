package java.util.zip;

/** The check value of zlib. */
public class Adler32 implements Checksum {
    private static final int MODULUS = 65521;

    private int low = 1;
    private int high;

    public Adler32() {}

    public void update(int b) {
        low = (low + (b & 0xff)) % MODULUS;
        high = (high + low) % MODULUS;
    }

    public void update(byte[] bytes, int offset, int length) {
        Crc.checkSlice(bytes, offset, length);
        for (int i = 0; i < length; i++) {
            update(bytes[offset + i]);
        }
    }

    public long getValue() {
        return (long) high << 16 | low;
    }

    public void reset() {
        low = 1;
        high = 0;
    }
}
