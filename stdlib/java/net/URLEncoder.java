package java.net;

import brvm.vm.Codec;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Encodes text as an HTML form sends it. */
public final class URLEncoder {
    private URLEncoder() {}

    public static String encode(String text) {
        return encode(text, Codec.UTF_8);
    }

    public static String encode(String text, String charsetName) throws UnsupportedEncodingException {
        return encode(text, Codec.named(charsetName));
    }

    public static String encode(String text, Charset charset) {
        return Percent
                .encode(text, charset,
                        at -> Percent.isAlphanumeric(text.charAt(at)) || " -_.*".indexOf(text.charAt(at)) >= 0)
                .replace(' ', '+');
    }
}
