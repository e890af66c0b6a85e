package java.nio.charset;

import brvm.io.SingleByte;
import brvm.io.WideUtf;
import brvm.vm.Codec;

/** The charsets that every platform has. */
public final class StandardCharsets {
    public static final Charset UTF_8 = Codec.UTF_8;
    public static final Charset US_ASCII =
            new SingleByte("US-ASCII", 0x7f, "", "ASCII", "646", "us", "ISO646-US", "default");
    public static final Charset ISO_8859_1 = new SingleByte("ISO-8859-1", 0xff, "", "ISO8859_1", "ISO8859-1",
            "ISO_8859_1", "ISO_8859-1", "8859_1", "latin1", "l1", "cp819");
    public static final Charset UTF_16 = new WideUtf("UTF-16", 2, "UTF-16", "UTF16", "UTF_16", "unicode", "UnicodeBig");
    public static final Charset UTF_16BE = new WideUtf("UTF-16BE", 2, "UnicodeBigUnmarked", "UTF_16BE");
    public static final Charset UTF_16LE = new WideUtf("UTF-16LE", 2, "UnicodeLittleUnmarked", "UTF_16LE");
    public static final Charset UTF_32 = new WideUtf("UTF-32", 4, "UTF-32", "UTF32", "UTF_32");
    public static final Charset UTF_32BE = new WideUtf("UTF-32BE", 4, "UTF-32BE", "UTF_32BE");
    public static final Charset UTF_32LE = new WideUtf("UTF-32LE", 4, "UTF-32LE", "UTF_32LE");

    private StandardCharsets() {}
}
