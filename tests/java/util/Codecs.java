// Base64, hexadecimal, UUIDs, tokens, joiners and properties, on good and bad input.
import java.util.*;
import java.util.concurrent.*;
import java.io.StringReader;

public class Codecs {
    static String outcome(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (NullPointerException | ClassCastException e) {
            return e.getClass().getSimpleName();
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) {
        System.out.println(outcome(action));
    }

    public static void main(String[] args) throws Exception {
        byte[] bytes = new byte[61];
        new Random(3).nextBytes(bytes);
        for (int length : new int[] {0, 1, 2, 3, 7}) {
            byte[] part = Arrays.copyOf(bytes, length);
            show(()
                            -> Base64.getEncoder().encodeToString(part) + " "
                            + Base64.getUrlEncoder().withoutPadding().encodeToString(part));
        }
        show(() -> Base64.getMimeEncoder().encodeToString(bytes).replace("\r\n", "|"));
        show(() -> Arrays.equals(bytes, Base64.getMimeDecoder().decode(Base64.getMimeEncoder().encode(bytes))));
        for (String text :
                List.of("QQ==", "QQ", "QUI=", "Q", "QQ=", "QUJDR", "QQ==QQ", "Q Q=", "=AAA", "QUJDR===", "a-_b")) {
            show(() -> Arrays.toString(Base64.getDecoder().decode(text)));
        }
        HexFormat hex = HexFormat.ofDelimiter(", ").withPrefix("0x").withUpperCase();
        show(() -> hex.formatHex(bytes, 0, 4));
        show(() -> Arrays.toString(hex.parseHex("0x1f, 0xA0")));
        show(() -> hex.parseHex("0x1f; 0xA0"));
        show(() -> hex.parseHex("0x1"));
        show(() -> HexFormat.of().parseHex("abc"));
        show(() -> HexFormat.of().parseHex("zz"));
        show(() -> HexFormat.fromHexDigits("fffffffe") + hex.toHexDigits(-2L) + hex);
        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        show(()
                        -> id + " " + id.version() + id.variant() + " " + id.hashCode() + " " + id.timestamp() + " "
                        + id.node());
        show(() -> UUID.fromString("1-2-3-4-5"));
        show(() -> UUID.fromString("1-2"));
        show(() -> UUID.randomUUID().version());
        show(() -> UUID.nameUUIDFromBytes(bytes));
        show(() -> Collections.list(new StringTokenizer(" a  b\tc ")));
        show(() -> Collections.list(new StringTokenizer("1+2*(3)", "+*()", true)));
        show(() -> new StringTokenizer("a,,b", ",").countTokens());
        show(() -> new StringTokenizer(" ").nextToken());
        show(() -> new StringJoiner(",", "[", "]").add("a").add(null).merge(new StringJoiner("-").add("x").add("y")));
        show(() -> new StringJoiner(",", "<", ">") + "" + new StringJoiner(",").setEmptyValue("none"));
        Properties properties = new Properties();
        properties.load(new StringReader(
                "# note\nalpha = 1\n beta:two \\\n   lines\ngamma\nkey\\ with\\=signs value\\tx\nzeta=\\u0041"));
        show(() -> properties);
        show(() -> properties.stringPropertyNames());
        show(() -> new Properties(properties).getProperty("alpha"));
    }
}

// expected output:
//  
// TA== TA
// TJM= TJM
// TJMm TJMm
// TJMmu5gF+g== TJMmu5gF-g
// TJMmu5gF+o+FiCwS6uckzvDGLhGEJ/WUiu+lxCjEPJOmmjI6c0Yy2uO0CqmEKFJaiyiCzh23BRGq|IaIHzA==
// true
// [65]
// [65]
// [65, 66]
// java.lang.IllegalArgumentException: Input byte[] should at least have 2 bytes for base64 bytes
// java.lang.IllegalArgumentException: Input byte array has wrong 4-byte ending unit
// java.lang.IllegalArgumentException: Last unit does not have enough valid bits
// java.lang.IllegalArgumentException: Input byte array has incorrect ending byte at 4
// java.lang.IllegalArgumentException: Illegal base64 character 20
// java.lang.IllegalArgumentException: Input byte array has wrong 4-byte ending unit
// java.lang.IllegalArgumentException: Last unit does not have enough valid bits
// java.lang.IllegalArgumentException: Illegal base64 character 2d
// 0x4C, 0x93, 0x26, 0xBB
// [31, -96]
// java.lang.IllegalArgumentException: found: "; 0x", expected: ", 0x", index: 4 ch: 59
// java.lang.IllegalArgumentException: extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix
// java.lang.IllegalArgumentException: string length not even: 3
// java.lang.NumberFormatException: not a hexadecimal digit: "z" = 122
// -2FFFFFFFFFFFFFFFEuppercase: true, delimiter: ", ", prefix: "0x", suffix: ""
// 123e4567-e89b-12d3-a456-426614174000 12 1256478162 203762160885450087 73006191165440
// 00000001-0002-0003-0004-000000000005
// java.lang.IllegalArgumentException: Invalid UUID string: 1-2
// 4
// c7ffb5c9-ee2e-3f61-bd47-2de6e0825895
// [a, b, c]
// [1, +, 2, *, (, 3, )]
// 2
// java.util.NoSuchElementException
// [a,null,x-y]
// <>none
// {zeta=A, key with=signs=value	x, alpha=1, beta=two lines, gamma=}
// [zeta, key with=signs, alpha, beta, gamma]
// 1
