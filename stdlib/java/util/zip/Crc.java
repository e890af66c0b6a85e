package java.util.zip;

import brvm.vm.Ranges;

/** A 32-bit cyclic redundancy check, lowest bit first. */
abstract class Crc implements Checksum {
    private final int[] table;
    private int remainder = -1;

    Crc(int[] table) {
        this.table = table;
    }

    static int[] table(int polynomial) {
        int[] table = new int[256];
        for (int b = 0; b < 256; b++) {
            table[b] = b;
            for (int bit = 0; bit < 8; bit++) {
                table[b] = table[b] >>> 1 ^ -(table[b] & 1) & polynomial;
            }
        }
        return table;
    }

    static void checkSlice(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException(Ranges.describeSlice(offset, length, bytes.length));
        }
    }

    public void update(int b) {
        remainder = remainder >>> 8 ^ table[(remainder ^ b) & 0xff];
    }

    public void update(byte[] bytes, int offset, int length) {
        checkSlice(bytes, offset, length);
        for (int i = 0; i < length; i++) {
            update(bytes[offset + i]);
        }
    }

    public long getValue() {
        return ~remainder & 0xffffffffL;
    }

    public void reset() {
        remainder = -1;
    }
}
