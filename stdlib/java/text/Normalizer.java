package java.text;

/** Brings text to one of Unicode's normal forms. */
public final class Normalizer {
    public enum Form { NFD, NFC, NFKD, NFKC }

    private Normalizer() {}

    public static String normalize(CharSequence text, Form form) {
        return convert(text.toString(), form.ordinal() % 2 == 1, form == Form.NFKD || form == Form.NFKC);
    }

    public static boolean isNormalized(CharSequence text, Form form) {
        return normalize(text, form).contentEquals(text);
    }

    private static native String convert(String text, boolean compose, boolean compatible);
}
