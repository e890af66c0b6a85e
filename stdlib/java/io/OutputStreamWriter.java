package java.io;

import brvm.io.Charsets;
import brvm.vm.Codec;
import brvm.vm.Ranges;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** Encodes characters to a stream of bytes. */
public class OutputStreamWriter extends Writer {
    private final Charset charset;
    /** Null for UTF-8 with replacement, which has a shorter path. */
    private final CharsetEncoder encoder;
    private final StringBuilder held = new StringBuilder();
    private OutputStream out;

    public OutputStreamWriter(OutputStream out) {
        this(out, Codec.UTF_8);
    }

    public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, Codec.named(charsetName));
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(out, charset,
                charset == Codec.UTF_8 ? null
                                       : charset.newEncoder()
                                                 .onMalformedInput(CodingErrorAction.REPLACE)
                                                 .onUnmappableCharacter(CodingErrorAction.REPLACE));
    }

    public OutputStreamWriter(OutputStream out, CharsetEncoder encoder) {
        this(out, encoder.charset(), encoder);
    }

    private OutputStreamWriter(OutputStream out, Charset charset, CharsetEncoder encoder) {
        super(out);
        this.out = out;
        this.charset = charset;
        this.encoder = encoder;
    }

    public String getEncoding() {
        return out == null ? null : Charsets.historicalName(charset);
    }

    private void add(String text) throws IOException {
        Streams.checkOpen(out != null);
        held.append(text);
        if (held.length() >= Streams.BUFFER_SIZE) {
            drain(false);
        }
    }

    /** Keeps back the first half of a surrogate pair, unless this is the end. */
    private void drain(boolean atEnd) throws IOException {
        Streams.checkOpen(out != null);
        int length = held.length();
        if (!atEnd && length > 0 && Character.isHighSurrogate(held.charAt(length - 1))) {
            length--;
        }
        if (length == 0) {
            return;
        }
        String text = held.substring(0, length);
        held.delete(0, length);
        if (encoder == null) {
            byte[] bytes = Codec.encode(charset, text);
            out.write(bytes, 0, bytes.length);
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) ((length + 1) * encoder.maxBytesPerChar()));
        CoderResult result = encoder.encode(CharBuffer.wrap(text), bytes, true);
        if (result.isError()) {
            result.throwException();
        }
        out.write(bytes.array(), 0, bytes.position());
    }

    public void write(int c) throws IOException {
        add(String.valueOf((char) c));
    }

    public void write(char[] chars, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, chars.length);
        add(String.valueOf(chars, offset, length));
    }

    public void write(String text, int offset, int length) throws IOException {
        add(text.substring(offset, offset + length));
    }

    public void flush() throws IOException {
        drain(false);
        out.flush();
    }

    public void close() throws IOException {
        if (out != null) {
            try (OutputStream closing = out) {
                drain(true);
                closing.flush();
            } finally {
                out = null;
            }
        }
    }
}
