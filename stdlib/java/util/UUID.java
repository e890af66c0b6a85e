package java.util;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A 128-bit identifier, as in RFC 4122. */
public final class UUID implements Serializable, Comparable<UUID> {
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    private static UUID ofVersion(long version, long high, long low) {
        return new UUID(high & ~0xf000L | version << 12, low & -1L >>> 2 | Long.MIN_VALUE);
    }

    public static UUID randomUUID() {
        SplittableRandom random = new SplittableRandom();
        return ofVersion(4, random.nextLong(), random.nextLong());
    }

    public static UUID nameUUIDFromBytes(byte[] name) {
        try {
            String digest = HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(name));
            return ofVersion(
                    3, HexFormat.fromHexDigitsToLong(digest, 0, 16), HexFormat.fromHexDigitsToLong(digest, 16, 32));
        } catch (NoSuchAlgorithmException e) {
            throw new InternalError(e);
        }
    }

    public static UUID fromString(String text) {
        if (text.length() > 36) {
            throw new IllegalArgumentException("UUID string too large");
        }
        String[] parts = text.split("-", -1);
        if (parts.length != 5) {
            throw new IllegalArgumentException("Invalid UUID string: " + text);
        }
        return new UUID(field(parts[0], 32) << 32 | field(parts[1], 16) << 16 | field(parts[2], 16),
                field(parts[3], 16) << 48 | field(parts[4], 48));
    }

    private static long field(String digits, int bits) {
        return Long.parseLong(digits, 0, digits.length(), 16) & (1L << bits) - 1;
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) (high >> 12) & 0xf;
    }

    public int variant() {
        int top = (int) (low >>> 61);
        return top < 4 ? 0 : top < 6 ? 2 : top;
    }

    private void checkTimeBased() {
        if (version() != 1) {
            throw new UnsupportedOperationException("Not a time-based UUID");
        }
    }

    public long timestamp() {
        checkTimeBased();
        return (high & 0xfff) << 48 | (high >> 16 & 0xffff) << 32 | high >>> 32;
    }

    public int clockSequence() {
        checkTimeBased();
        return (int) (low >>> 48) & 0x3fff;
    }

    public long node() {
        checkTimeBased();
        return low & 0xffffffffffffL;
    }

    public String toString() {
        HexFormat hex = HexFormat.of();
        return hex.toHexDigits(high >>> 32, 8) + "-" + hex.toHexDigits(high >>> 16, 4) + "-" + hex.toHexDigits(high, 4)
                + "-" + hex.toHexDigits(low >>> 48, 4) + "-" + hex.toHexDigits(low, 12);
    }

    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    public boolean equals(Object o) {
        return o instanceof UUID other && high == other.high && low == other.low;
    }

    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }
}
