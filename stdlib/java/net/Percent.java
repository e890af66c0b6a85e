package java.net;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.IntPredicate;

/** Percent-encoding. */
final class Percent {
    private Percent() {}

    static boolean isAlphanumeric(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    static boolean isEscape(String text, int at) {
        return at + 2 < text.length() && text.charAt(at) == '%' && Character.digit(text.charAt(at + 1), 16) >= 0
                && Character.digit(text.charAt(at + 2), 16) >= 0;
    }

    static String encode(String text, Charset charset, IntPredicate keep) {
        StringBuilder encoded = new StringBuilder();
        for (int at = 0; at < text.length();) {
            int start = at;
            while (at < text.length() && !keep.test(at)) {
                at++;
            }
            for (byte b : text.substring(start, at).getBytes(charset)) {
                encoded.append('%')
                        .append("0123456789ABCDEF".charAt(b >> 4 & 15))
                        .append("0123456789ABCDEF".charAt(b & 15));
            }
            if (at < text.length()) {
                encoded.append(text.charAt(at++));
            }
        }
        return encoded.toString();
    }

    static String decode(String text, Charset charset) {
        if (text == null || text.indexOf('%') < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder();
        for (int at = 0; at < text.length();) {
            ByteArrayOutputStream run = new ByteArrayOutputStream();
            for (; isEscape(text, at); at += 3) {
                run.write(Integer.parseInt(text.substring(at + 1, at + 3), 16));
            }
            decoded.append(run.size() > 0 ? run.toString(charset) : text.substring(at, ++at));
        }
        return decoded.toString();
    }
}
