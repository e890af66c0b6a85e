package brvm.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** UTF-16 and UTF-32, in either byte order. */
public final class WideUtf extends BuiltInCharset {
    private final int size;
    private final boolean littleEndian;

    public WideUtf(String name, int size, String... aliases) {
        super(name, aliases, size, name.equals("UTF-16") ? 4 : size);
        this.size = size;
        littleEndian = name.endsWith("LE");
    }

    private int unit(ByteBuffer in) {
        int unit = 0;
        for (int i = 0; i < size; i++) {
            unit |= (in.get() & 0xff) << 8 * (littleEndian ? i : size - 1 - i);
        }
        return unit;
    }

    BuiltInCharset afterMark(ByteBuffer in) {
        boolean fixedOrder = name().endsWith("E");
        if (size == 2 && fixedOrder) {
            return this;
        }
        if (in.remaining() < size) {
            return null;
        }
        int first = unit(in);
        if (!fixedOrder && first == 0xfffe << 8 * (size - 2)) {
            return new WideUtf(name() + "LE", size);
        }
        if (first != 0xfeff) {
            in.position(in.position() - size);
        }
        return this;
    }

    boolean writesMark() {
        return name().equals("UTF-16");
    }

    byte[] replacement() {
        return write(0xfffd);
    }

    int read(ByteBuffer in) {
        if (in.remaining() < size) {
            return INCOMPLETE;
        }
        int first = unit(in);
        if (size == 4) {
            return Character.isValidCodePoint(first) ? first : -4;
        }
        if (!Character.isHighSurrogate((char) first)) {
            return Character.isLowSurrogate((char) first) ? -2 : first;
        }
        if (in.remaining() < size) {
            return INCOMPLETE;
        }
        char second = (char) unit(in);
        return Character.isLowSurrogate(second) ? Character.toCodePoint((char) first, second) : -4;
    }

    byte[] write(int codePoint) {
        ByteBuffer bytes = ByteBuffer.allocate(size == 4 ? 4 : 2 * Character.charCount(codePoint))
                                   .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (size == 4) {
            return bytes.putInt(codePoint).array();
        }
        for (char unit : Character.toChars(codePoint)) {
            bytes.putChar(unit);
        }
        return bytes.array();
    }
}
