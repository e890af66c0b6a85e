package java.net;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Reads IP addresses that are written as numbers. Each method gives null for any other text. */
final class AddressText {
    private AddressText() {}

    private static long number(String digits, int radix, int maxLength) {
        boolean wellFormed = !digits.isEmpty() && digits.length() <= maxLength
                && digits.chars().allMatch(c -> c < 0x80 && Character.digit(c, radix) >= 0);
        return wellFormed ? Long.parseLong(digits, radix) : -1;
    }

    /** The last of fewer than four parts fills the bytes that are left. */
    static byte[] parseFour(String text) {
        String[] parts = text.split("\\.", -1);
        long address = 0;
        for (int i = 0; i < parts.length; i++) {
            int bits = i == parts.length - 1 ? 32 - 8 * i : 8;
            long value = number(parts[i], 10, 15);
            if (i > 3 || value < 0 || value >> bits != 0) {
                return null;
            }
            address = address << bits | value;
        }
        return ByteBuffer.allocate(4).putInt((int) address).array();
    }

    static byte[] parseSix(String text) {
        String[] halves = text.split("::", -1);
        byte[] head = groups(halves[0], halves.length == 1);
        byte[] tail = halves.length == 2 ? groups(halves[1], true) : new byte[0];
        if (halves.length > 2 || head == null || tail == null
                || (halves.length == 1 ? head.length != 16 : head.length + tail.length > 14)) {
            return null;
        }
        return ByteBuffer.allocate(16).put(head).put(16 - tail.length, tail).array();
    }

    private static byte[] groups(String text, boolean isLast) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String[] groups = text.isEmpty() ? new String[0] : text.split(":", -1);
        for (int i = 0; i < groups.length; i++) {
            long value = number(groups[i], 16, 4);
            boolean dotted = isLast && i == groups.length - 1 && groups[i].split("\\.").length == 4;
            byte[] more = dotted ? parseFour(groups[i])
                    : value < 0  ? null
                                 : new byte[] {(byte) (value >> 8), (byte) value};
            if (more == null) {
                return null;
            }
            bytes.writeBytes(more);
        }
        return bytes.toByteArray();
    }
}
