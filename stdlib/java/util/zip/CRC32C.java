package java.util.zip;

/** Castagnoli's check value. */
public final class CRC32C extends Crc implements Checksum {
    private static final int[] TABLE = table(0x82f63b78);

    public CRC32C() {
        super(TABLE);
    }
}
