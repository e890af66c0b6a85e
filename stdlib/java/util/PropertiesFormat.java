package java.util;

/** Reads and writes the text of {@code .properties} files. */
final class PropertiesFormat {
    private static final String CONTROLS = "\t\n\r\f";
    private static final String CONTROL_LETTERS = "tnrf";

    private PropertiesFormat() {}

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f';
    }

    private static int skipBlanks(String line, int at) {
        while (at < line.length() && isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }

    static void parse(String text, Properties into) {
        String pending = "";
        int next;
        for (int start = 0; start < text.length(); start = next) {
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            next = end + (text.startsWith("\r\n", end) ? 2 : 1);
            String line = text.substring(skipBlanks(text, start), end);
            if (pending.isEmpty() && (line.isEmpty() || line.charAt(0) == '#' || line.charAt(0) == '!')) {
                continue;
            }
            int backslashes = 0;
            while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
                backslashes++;
            }
            if (backslashes % 2 == 1) {
                pending += line.substring(0, line.length() - 1);
            } else {
                define(pending + line, into);
                pending = "";
            }
        }
        if (!pending.isEmpty()) {
            define(pending, into);
        }
    }

    private static void define(String line, Properties into) {
        int keyEnd = 0;
        while (keyEnd < line.length() && "=: \t\f".indexOf(line.charAt(keyEnd)) < 0) {
            keyEnd += line.charAt(keyEnd) == '\\' ? 2 : 1;
        }
        int valueStart = skipBlanks(line, keyEnd);
        if (line.startsWith("=", valueStart) || line.startsWith(":", valueStart)) {
            valueStart = skipBlanks(line, valueStart + 1);
        }
        into.put(unescape(line.substring(0, keyEnd)), unescape(line.substring(valueStart)));
    }

    private static String unescape(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                c = text.charAt(++i);
                int control = CONTROL_LETTERS.indexOf(c);
                if (control >= 0) {
                    c = CONTROLS.charAt(control);
                } else if (c == 'u') {
                    c = codeUnit(text, i + 1);
                    i += 4;
                }
            }
            plain.append(c);
        }
        return plain.toString();
    }

    private static char codeUnit(String text, int start) {
        for (int i = start; i < start + 4; i++) {
            if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
        }
        return (char) HexFormat.fromHexDigits(text, start, start + 4);
    }

    static String format(Properties properties, String comments, boolean ascii) {
        StringBuilder text = new StringBuilder();
        if (comments != null) {
            comment(comments, text);
        }
        String date = System.getProperty("java.properties.date");
        comment(date == null || date.isEmpty() ? new Date().toString() : date, text);
        for (Map.Entry<Object, Object> e : new TreeMap<Object, Object>(properties).entrySet()) {
            escape((String) e.getKey(), true, ascii, text);
            text.append('=');
            escape((String) e.getValue(), false, ascii, text);
            text.append('\n');
        }
        return text.toString();
    }

    private static void comment(String comment, StringBuilder text) {
        String lines = comment.replace("\r\n", "\n").replace('\r', '\n');
        text.append('#');
        for (int i = 0; i < lines.length(); i++) {
            char c = lines.charAt(i);
            if (c > 0xff) {
                unicodeEscape(c, text);
            } else {
                text.append(c);
            }
            if (c == '\n' && !lines.startsWith("#", i + 1) && !lines.startsWith("!", i + 1)) {
                text.append('#');
            }
        }
        text.append('\n');
    }

    private static void escape(String plain, boolean key, boolean ascii, StringBuilder text) {
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            int control = CONTROLS.indexOf(c);
            if (control >= 0) {
                text.append('\\').append(CONTROL_LETTERS.charAt(control));
            } else if ("\\=:#!".indexOf(c) >= 0 || c == ' ' && (key || i == 0)) {
                text.append('\\').append(c);
            } else if (ascii && (c < ' ' || c > '~')) {
                unicodeEscape(c, text);
            } else {
                text.append(c);
            }
        }
    }

    private static void unicodeEscape(char c, StringBuilder text) {
        text.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
    }
}
