package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;

/** A bundle read from a properties file, in UTF-8 or else in Latin-1. */
public class PropertyResourceBundle extends ResourceBundle {
    private final Map<String, Object> values;

    public PropertyResourceBundle(InputStream stream) throws IOException {
        this(new StringReader(decode(stream.readAllBytes())));
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public PropertyResourceBundle(Reader reader) throws IOException {
        Properties properties = new Properties();
        properties.load(reader);
        values = new HashMap<String, Object>((Map) properties);
    }

    private static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
                ? text
                : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public Object handleGetObject(String key) {
        return values.get(Objects.requireNonNull(key));
    }

    public Enumeration<String> getKeys() {
        return ownThenInheritedKeys();
    }

    protected Set<String> handleKeySet() {
        return values.keySet();
    }
}
