package brvm.io;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** A charset of one byte a character, which differs from Unicode only in a run that starts at 0x80. */
public final class SingleByte extends BuiltInCharset {
    private static final char GAP = 0xfffd;

    private final int highest;
    private final String run;

    public SingleByte(String name, int highest, String run, String... aliases) {
        super(name, aliases, 1, 1);
        this.highest = highest;
        this.run = run;
    }

    private boolean isInRun(int code) {
        return code >= 0x80 && code < 0x80 + run.length();
    }

    int read(ByteBuffer in) {
        int code = in.get() & 0xff;
        if (!isInRun(code)) {
            return code <= highest ? code : -1;
        }
        return run.charAt(code - 0x80) == GAP ? UNMAPPABLE : run.charAt(code - 0x80);
    }

    byte[] write(int codePoint) {
        if (codePoint <= highest && !isInRun(codePoint)) {
            return new byte[] {(byte) codePoint};
        }
        return codePoint == GAP || run.indexOf(codePoint) < 0 ? null
                                                              : new byte[] {(byte) (0x80 + run.indexOf(codePoint))};
    }

    public boolean contains(Charset other) {
        return other == this || other.name().equals("US-ASCII");
    }
}
