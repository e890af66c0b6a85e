package brvm.io;

import brvm.vm.Codec;
import java.nio.ByteBuffer;

/** UTF-8. */
public final class Utf8 extends BuiltInCharset {
    public Utf8() {
        super("UTF-8", new String[] {"UTF8", "unicode-1-1-utf-8"}, 1.1f, 3);
    }

    int read(ByteBuffer in) {
        int lead = in.get() & 0xff;
        if (lead < 0xc2 || lead > 0xf4) {
            return lead < 0x80 ? lead : -1;
        }
        int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        int point = lead & 0x7f >> length;
        for (int i = 1; i < length; i++) {
            if (!in.hasRemaining()) {
                return INCOMPLETE;
            }
            int next = in.get() & 0xff;
            boolean outOfRange = i == 1
                    && (lead == 0xe0 && next < 0xa0 || lead == 0xf0 && next < 0x90 || lead == 0xf4 && next > 0x8f);
            if (next >> 6 != 2 || outOfRange) {
                return -i;
            }
            point = point << 6 | next & 0x3f;
        }
        return length == 3 && Character.isSurrogate((char) point) ? -3 : point;
    }

    byte[] write(int codePoint) {
        return Codec.encode(this, Character.toString(codePoint));
    }
}
