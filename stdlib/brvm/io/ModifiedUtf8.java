package brvm.io;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.IOException;
import java.io.UTFDataFormatException;

/** The encoding of {@code writeUTF}: each UTF-16 unit on its own, and no zero byte. */
public final class ModifiedUtf8 {
    private ModifiedUtf8() {}

    public static byte[] encode(String text) {
        byte[] plain = text.getBytes();
        if (plain.length == text.length() && text.indexOf(0) < 0 && new String(plain).equals(text)) {
            return plain;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (char c : text.toCharArray()) {
            if (c > 0 && c < 0x80) {
                bytes.write(c);
                continue;
            }
            if (c >= 0x800) {
                bytes.write(0xe0 | c >> 12);
            }
            bytes.write((c >= 0x800 ? 0x80 : 0xc0) | c >> 6 & 0x3f);
            bytes.write(0x80 | c & 0x3f);
        }
        return bytes.toByteArray();
    }

    public static String read(DataInput in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        char[] chars = new char[length];
        int count = 0;
        for (int at = 0; at < length;) {
            int unit = bytes[at++] & 0xff;
            if (unit >= 0x80) {
                int more = unit >> 5 == 6 ? 1 : unit >> 4 == 14 ? 2 : 0;
                if (more == 0) {
                    throw new UTFDataFormatException("malformed input around byte " + (at - 1));
                }
                if (at + more > length) {
                    throw new UTFDataFormatException("malformed input: partial character at end");
                }
                int place = at + 1;
                for (unit &= 0x3f >> more; more > 0; more--) {
                    if ((bytes[at] & 0xc0) != 0x80) {
                        throw new UTFDataFormatException("malformed input around byte " + place);
                    }
                    unit = unit << 6 | bytes[at++] & 0x3f;
                }
            }
            chars[count++] = (char) unit;
        }
        return String.valueOf(chars, 0, count);
    }
}
