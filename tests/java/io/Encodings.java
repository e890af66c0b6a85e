import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;

// The built-in charsets on seeded random bytes and text, much of it malformed.
public class Encodings {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        int[] codes = {0x00, 0x41, 0x80, 0x81, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xd8, 0xdc, 0xe0, 0xe2, 0xed, 0xf0, 0xf4,
                0xfe, 0xff};
        for (String name : List.of("utf8", "ascii", "latin1", "cp1252", "UTF-16", "UTF-16LE", "UTF-32")) {
            Charset charset = Charset.forName(name);
            Random random = new Random(7);
            int decoded = 0, encoded = 0;
            for (int round = 0; round < 60; round++) {
                byte[] bytes = new byte[random.nextInt(9)];
                char[] chars = new char[bytes.length];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) codes[random.nextInt(codes.length)];
                    chars[i] = "aé€\u0080\ud83d\ude00".charAt(random.nextInt(6));
                }
                decoded = decoded * 31 + new String(bytes, charset).hashCode();
                encoded = encoded * 31 + Arrays.hashCode(new String(chars).getBytes(charset));
            }
            System.out.println(charset + " " + decoded + " " + encoded + " " + charset.newEncoder().canEncode('€'));
        }
        show(()
                        -> StandardCharsets.UTF_8.newDecoder().decode(
                                ByteBuffer.wrap(new byte[] {(byte) 0xe2, (byte) 0x82, 1})));
        show(() -> StandardCharsets.US_ASCII.newEncoder().encode(CharBuffer.wrap("😀")));
        show(() -> Charset.forName("nonsense"));
        show(() -> Charset.forName("a b"));
        show(() -> "".getBytes("nonsense"));
    }
}

// expected output:
// UTF-8 397014289 -176400708 true
// US-ASCII -658194773 95444217 false
// ISO-8859-1 -380946308 -62920925 false
// windows-1252 2054478819 -1631115558 true
// UTF-16 1815495993 519579830 true
// UTF-16LE 920380663 -1371012057 true
// UTF-32 -1360758805 688316529 true
// java.nio.charset.MalformedInputException: Input length = 2
// java.nio.charset.UnmappableCharacterException: Input length = 2
// java.nio.charset.UnsupportedCharsetException: nonsense
// java.nio.charset.IllegalCharsetNameException: a b
// java.io.UnsupportedEncodingException: nonsense
