package java.io;

import brvm.io.Charsets;
import brvm.vm.Codec;
import brvm.vm.Ranges;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** Decodes a stream of bytes. */
public class InputStreamReader extends Reader {
    private final Charset charset;
    /** Null for UTF-8 with replacement, which has a shorter path. */
    private final CharsetDecoder decoder;
    private final byte[] bytes = new byte[Streams.BUFFER_SIZE];
    private InputStream in;
    private int undecoded;
    private String text = "";
    private int position;

    public InputStreamReader(InputStream in) {
        this(in, Codec.UTF_8);
    }

    public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException {
        this(in, Codec.named(charsetName));
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this(in, charset,
                charset == Codec.UTF_8 ? null
                                       : charset.newDecoder()
                                                 .onMalformedInput(CodingErrorAction.REPLACE)
                                                 .onUnmappableCharacter(CodingErrorAction.REPLACE));
    }

    public InputStreamReader(InputStream in, CharsetDecoder decoder) {
        this(in, decoder.charset(), decoder);
    }

    private InputStreamReader(InputStream in, Charset charset, CharsetDecoder decoder) {
        super(in);
        this.in = in;
        this.charset = charset;
        this.decoder = decoder;
    }

    public String getEncoding() {
        return in == null ? null : Charsets.historicalName(charset);
    }

    private boolean fill() throws IOException {
        Streams.checkOpen(in != null);
        while (position == text.length()) {
            int count = in.read(bytes, undecoded, bytes.length - undecoded);
            if (count < 0 && undecoded == 0) {
                return false;
            }
            int length = undecoded + Math.max(count, 0);
            int used = decoder == null ? decodeUtf8(length, count < 0) : decode(length, count < 0);
            position = 0;
            undecoded = length - used;
            System.arraycopy(bytes, used, bytes, 0, undecoded);
        }
        return true;
    }

    /** Leaves a last sequence that is still incomplete. */
    private int decodeUtf8(int length, boolean atEnd) {
        int used = length;
        for (int back = 1; !atEnd && back <= Math.min(3, length) && bytes[length - back] < 0; back++) {
            int lead = bytes[length - back] & 0xff;
            if (lead >= 0xc0) {
                used -= back < (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4) ? back : 0;
                break;
            }
        }
        text = Codec.decode(charset, bytes, 0, used);
        return used;
    }

    private int decode(int length, boolean atEnd) throws IOException {
        ByteBuffer source = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer decoded = CharBuffer.allocate((int) (length * decoder.maxCharsPerByte()) + 2);
        CoderResult result = decoder.decode(source, decoded, atEnd);
        if (result.isError()) {
            result.throwException();
        }
        text = decoded.flip().toString();
        return source.position();
    }

    public int read() throws IOException {
        return fill() ? text.charAt(position++) : -1;
    }

    public int read(char[] target, int offset, int length) throws IOException {
        Streams.checkOpen(in != null);
        Ranges.checkSlice(offset, length, target.length);
        int total = 0;
        while (total < length && (total == 0 || ready()) && fill()) {
            int taken = Math.min(length - total, text.length() - position);
            text.getChars(position, position + taken, target, offset + total);
            position += taken;
            total += taken;
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    public boolean ready() throws IOException {
        Streams.checkOpen(in != null);
        return position < text.length() || in.available() > 0;
    }

    public void close() throws IOException {
        InputStream closing = in;
        in = null;
        if (closing != null) {
            closing.close();
        }
    }
}
