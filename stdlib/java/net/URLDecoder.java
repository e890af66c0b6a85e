package java.net;

import brvm.vm.Codec;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Decodes text as an HTML form sends it. */
public final class URLDecoder {
    private URLDecoder() {}

    public static String decode(String text) {
        return decode(text, Codec.UTF_8);
    }

    public static String decode(String text, String charsetName) throws UnsupportedEncodingException {
        return decode(text, Codec.named(charsetName));
    }

    public static String decode(String text, Charset charset) {
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
            if (at + 2 >= text.length()) {
                throw new IllegalArgumentException("URLDecoder: Incomplete trailing escape (%) pattern");
            }
            char bad = text.charAt(Character.digit(text.charAt(at + 1), 16) < 0 ? at + 1 : at + 2);
            if (!Percent.isEscape(text, at)) {
                throw new IllegalArgumentException(
                        "URLDecoder: Illegal hex characters in escape (%) pattern - not a hexadecimal digit: \"" + bad
                        + "\" = " + (int) bad);
            }
        }
        return Percent.decode(text.replace('+', ' '), charset);
    }
}
