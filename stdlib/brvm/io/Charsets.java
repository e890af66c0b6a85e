package brvm.io;

import brvm.vm.Vm;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Finds the built-in charsets by name. */
public final class Charsets {
    private static final Charset[] ALL = {StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1,
            StandardCharsets.US_ASCII, StandardCharsets.UTF_16, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_32, StandardCharsets.UTF_32BE, StandardCharsets.UTF_32LE,
            new SingleByte("windows-1252", 0xff,
                    "\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160"
                            + "\u2039\u0152\ufffd\u017d\ufffd\ufffd\u2018\u2019\u201c\u201d\u2022"
                            + "\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\ufffd\u017e\u0178",
                    "Cp1252")};
    /** How the names of a JDK's other charsets start. To deny that those exist would be a wrong answer. */
    private static final String ABSENT =
            "iso windows- cp ibm x- euc shift sjis jis gb big5 koi8 mac ms tis cesu latin unicode 8859";

    private Charsets() {}

    public static Charset[] all() {
        return ALL.clone();
    }

    /** The name that readers and writers report, which is the first alias of a built-in charset. */
    public static String historicalName(Charset charset) {
        return charset instanceof BuiltInCharset builtIn ? builtIn.aliases[0] : charset.name();
    }

    /** Null for a name that a JDK does not know either. */
    public static Charset find(String name) {
        for (Charset charset : ALL) {
            if (((BuiltInCharset) charset).isCalled(name)) {
                return charset;
            }
        }
        for (String start : ABSENT.split(" ")) {
            if (name.toLowerCase().startsWith(start)) {
                throw Vm.unsupported("the charset " + name);
            }
        }
        return null;
    }
}
