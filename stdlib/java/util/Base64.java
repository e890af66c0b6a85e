package java.util;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The encodings of RFC 4648 and RFC 2045. */
public final class Base64 {
    private static final String LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = LETTERS_AND_DIGITS + "+/";
    private static final String URL = LETTERS_AND_DIGITS + "-_";

    private Base64() {}

    public static Encoder getEncoder() {
        return new Encoder(BASIC, 0, null, true);
    }

    public static Encoder getUrlEncoder() {
        return new Encoder(URL, 0, null, true);
    }

    public static Encoder getMimeEncoder() {
        return getMimeEncoder(76, new byte[] {'\r', '\n'});
    }

    public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
        for (byte b : separator) {
            if (b == '=' || BASIC.indexOf(b) >= 0) {
                throw new IllegalArgumentException(
                        "Illegal base64 line separator character 0x" + Integer.toString(b, 16));
            }
        }
        return new Encoder(BASIC, Math.max(lineLength, 0) / 4, separator.clone(), true);
    }

    public static Decoder getDecoder() {
        return new Decoder(BASIC, false);
    }

    public static Decoder getUrlDecoder() {
        return new Decoder(URL, false);
    }

    public static Decoder getMimeDecoder() {
        return new Decoder(BASIC, true);
    }

    private static int deliver(byte[] result, byte[] target, String verb) {
        if (target.length < result.length) {
            throw new IllegalArgumentException("Output byte array is too small for " + verb + " all input bytes");
        }
        System.arraycopy(result, 0, target, 0, result.length);
        return result.length;
    }

    private static byte[] remaining(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }

    public static class Encoder {
        private final String alphabet;
        /** Groups of four characters on a line, or 0 for one line. */
        private final int lineGroups;
        private final byte[] separator;
        private final boolean padded;

        private Encoder(String alphabet, int lineGroups, byte[] separator, boolean padded) {
            this.alphabet = alphabet;
            this.lineGroups = lineGroups;
            this.separator = separator;
            this.padded = padded;
        }

        public Encoder withoutPadding() {
            return new Encoder(alphabet, lineGroups, separator, false);
        }

        public byte[] encode(byte[] bytes) {
            int groups = (bytes.length + 2) / 3;
            int breaks = lineGroups == 0 || groups == 0 ? 0 : (groups - 1) / lineGroups * separator.length;
            byte[] text = new byte[4 * groups + breaks];
            int end = 0;
            for (int group = 0; group < groups; group++) {
                if (lineGroups > 0 && group > 0 && group % lineGroups == 0) {
                    for (byte b : separator) {
                        text[end++] = b;
                    }
                }
                int at = 3 * group;
                int count = Math.min(bytes.length - at, 3);
                int bits = (bytes[at] & 0xff) << 16 | (count > 1 ? bytes[at + 1] & 0xff : 0) << 8
                        | (count > 2 ? bytes[at + 2] & 0xff : 0);
                for (int i = 0; i <= (padded ? 3 : count); i++) {
                    text[end++] = (byte) (i <= count ? alphabet.charAt(bits >> 18 - 6 * i & 63) : '=');
                }
            }
            return end == text.length ? text : Arrays.copyOf(text, end);
        }

        public int encode(byte[] bytes, byte[] target) {
            return deliver(encode(bytes), target, "encoding");
        }

        public ByteBuffer encode(ByteBuffer buffer) {
            return ByteBuffer.wrap(encode(remaining(buffer)));
        }

        public String encodeToString(byte[] bytes) {
            return new String(encode(bytes), StandardCharsets.ISO_8859_1);
        }

        /** The text is written when the stream is closed. */
        public OutputStream wrap(OutputStream out) {
            Objects.requireNonNull(out);
            return new ByteArrayOutputStream() {
                public void close() throws IOException {
                    out.write(encode(toByteArray()));
                    reset();
                    out.close();
                }
            };
        }
    }

    public static class Decoder {
        private final String alphabet;
        /** Whether characters outside the alphabet are skipped. */
        private final boolean lenient;

        private Decoder(String alphabet, boolean lenient) {
            this.alphabet = alphabet;
            this.lenient = lenient;
        }

        public byte[] decode(byte[] text) {
            if (text.length == 1 && !lenient) {
                throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
            }
            byte[] bytes = new byte[text.length];
            int end = 0;
            int bits = 0;
            int digits = 0;
            int at = 0;
            for (; at < text.length && text[at] != '='; at++) {
                int digit = alphabet.indexOf(text[at] & 0xff);
                if (digit >= 0) {
                    bits = bits << 6 | digit;
                    if (digits % 4 != 0) {
                        bytes[end++] = (byte) (bits >> 6 - 2 * (digits % 4));
                    }
                    digits++;
                } else if (!lenient) {
                    throw new IllegalArgumentException("Illegal base64 character " + Integer.toString(text[at], 16));
                }
            }
            checkEnding(text, at, digits % 4);
            return Arrays.copyOf(bytes, end);
        }

        /** Checks the text from its first padding character, given the digits in the last group. */
        private void checkEnding(byte[] text, int at, int digits) {
            if (at < text.length) {
                at++;
                if (digits == 0 || digits == 2 && (at == text.length || text[at++] != '=')) {
                    throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
                }
            }
            if (digits == 1) {
                throw new IllegalArgumentException("Last unit does not have enough valid bits");
            }
            while (at < text.length) {
                if (!lenient || alphabet.indexOf(text[at++] & 0xff) >= 0) {
                    throw new IllegalArgumentException("Input byte array has incorrect ending byte at " + at);
                }
            }
        }

        public byte[] decode(String text) {
            return decode(text.getBytes(StandardCharsets.ISO_8859_1));
        }

        public int decode(byte[] text, byte[] target) {
            return deliver(decode(text), target, "decoding");
        }

        public ByteBuffer decode(ByteBuffer buffer) {
            return ByteBuffer.wrap(decode(remaining(buffer)));
        }

        public InputStream wrap(InputStream in) {
            Objects.requireNonNull(in);
            return new InputStream() {
                private InputStream decoded;
                public int read() throws IOException {
                    if (decoded == null) {
                        try {
                            decoded = new ByteArrayInputStream(decode(in.readAllBytes()));
                        } catch (IllegalArgumentException e) {
                            throw new IOException(e.getMessage());
                        }
                    }
                    return decoded.read();
                }
                public void close() throws IOException {
                    in.close();
                }
            };
        }
    }
}
