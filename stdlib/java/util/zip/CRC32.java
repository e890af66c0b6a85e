package java.util.zip;

/** The check value of ZIP and Ethernet. */
public class CRC32 extends Crc implements Checksum {
    private static final int[] TABLE = table(0xedb88320);

    public CRC32() {
        super(TABLE);
    }
}
