package brvm.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** A charset that is defined by how it reads and writes one code point. */
abstract class BuiltInCharset extends Charset {
    /** What {@link #read} gives if more bytes are needed. For malformed input it gives minus the length. */
    static final int INCOMPLETE = Integer.MIN_VALUE;
    static final int UNMAPPABLE = INCOMPLETE + 1;

    final String[] aliases;
    private final float averageBytes;
    private final float maxBytes;

    BuiltInCharset(String name, String[] aliases, float averageBytes, float maxBytes) {
        super(name, aliases);
        this.aliases = aliases;
        this.averageBytes = averageBytes;
        this.maxBytes = maxBytes;
    }

    /** Reads at least one byte. The caller restores the position unless it takes the code point. */
    abstract int read(ByteBuffer in);

    /** The bytes of a code point, or null if it has none. */
    abstract byte[] write(int codePoint);

    /** Consumes a byte-order mark, and gives the charset of what follows. Null if more bytes are needed to tell. */
    BuiltInCharset afterMark(ByteBuffer in) {
        return this;
    }

    boolean writesMark() {
        return false;
    }

    byte[] replacement() {
        return write('?');
    }

    final boolean isCalled(String name) {
        for (String alias : aliases) {
            if (alias.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return name().equalsIgnoreCase(name);
    }

    public boolean contains(Charset other) {
        return true;
    }

    public final CharsetDecoder newDecoder() {
        return new Decoder();
    }

    public final CharsetEncoder newEncoder() {
        return new Encoder();
    }

    private final class Decoder extends CharsetDecoder {
        private BuiltInCharset body;

        Decoder() {
            super(BuiltInCharset.this, 1 / (float) (int) averageBytes, 1);
        }

        protected void implReset() {
            body = null;
        }

        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            if (body == null) {
                body = afterMark(in);
            }
            while (body != null && in.hasRemaining()) {
                int start = in.position();
                int point = body.read(in);
                if (point < 0 || out.remaining() < Character.charCount(point)) {
                    in.position(start);
                    if (point == INCOMPLETE) {
                        break;
                    }
                    return point >= 0             ? CoderResult.OVERFLOW
                            : point == UNMAPPABLE ? CoderResult.unmappableForLength(1)
                                                  : CoderResult.malformedForLength(-point);
                }
                if (point <= Character.MAX_VALUE) {
                    out.put((char) point);
                } else {
                    out.put(Character.toChars(point));
                }
            }
            return CoderResult.UNDERFLOW;
        }
    }

    private final class Encoder extends CharsetEncoder {
        private boolean started;

        Encoder() {
            super(BuiltInCharset.this, averageBytes, maxBytes, BuiltInCharset.this.replacement());
        }

        protected void implReset() {
            started = false;
        }

        protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
            if (!started && in.hasRemaining() && writesMark()) {
                if (out.remaining() < 2) {
                    return CoderResult.OVERFLOW;
                }
                out.put(write(0xfeff));
                started = true;
            }
            while (in.hasRemaining()) {
                int point = Character.codePointAt(in, 0);
                int units = Character.charCount(point);
                if (units == 1 && Character.isSurrogate((char) point)) {
                    return in.remaining() == 1 && Character.isHighSurrogate((char) point)
                            ? CoderResult.UNDERFLOW
                            : CoderResult.malformedForLength(1);
                }
                byte[] bytes = write(point);
                if (bytes == null) {
                    return CoderResult.unmappableForLength(units);
                }
                if (bytes.length > out.remaining()) {
                    return CoderResult.OVERFLOW;
                }
                out.put(bytes);
                in.position(in.position() + units);
            }
            return CoderResult.UNDERFLOW;
        }
    }
}
