package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;

/** A table of strings with defaults, read and written in the format of {@code .properties} files. */
public class Properties extends Hashtable<Object, Object> {
    protected volatile Properties defaults;

    public Properties() {
        this(8);
    }

    public Properties(Properties defaults) {
        this(8);
        this.defaults = defaults;
    }

    public Properties(int capacity) {
        super(1);
        map = new ConcurrentHashMap<Object, Object>(capacity);
    }

    Map<Object, Object> copyOfMap() {
        return new ConcurrentHashMap<Object, Object>(map);
    }

    public void putAll(Map<?, ?> m) {
        map.putAll(m);
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        return map.get(key) instanceof String value ? value : defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String defaultValue) {
        String value = getProperty(key);
        return value == null ? defaultValue : value;
    }

    private Map<String, Object> gather(Map<String, Object> into, boolean stringsOnly) {
        if (defaults != null) {
            defaults.gather(into, stringsOnly);
        }
        for (Map.Entry<Object, Object> e : entrySet()) {
            if (!stringsOnly || e.getKey() instanceof String && e.getValue() instanceof String) {
                into.put((String) e.getKey(), e.getValue());
            }
        }
        return into;
    }

    public Enumeration<?> propertyNames() {
        Hashtable<String, Object> all = new Hashtable<String, Object>();
        gather(all, false);
        return all.keys();
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(gather(new HashMap<String, Object>(), true).keySet());
    }

    public void list(PrintStream out) {
        out.print(listing());
    }

    public void list(PrintWriter out) {
        out.print(listing());
    }

    private String listing() {
        StringBuilder text = new StringBuilder("-- listing properties --\n");
        for (Map.Entry<String, Object> e : gather(new HashMap<String, Object>(), false).entrySet()) {
            String value = (String) e.getValue();
            text.append(e.getKey())
                    .append('=')
                    .append(value.length() > 40 ? value.substring(0, 37) + "..." : value)
                    .append('\n');
        }
        return text.toString();
    }

    public void load(InputStream in) throws IOException {
        Objects.requireNonNull(in, "inStream parameter is null");
        PropertiesFormat.parse(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1), this);
    }

    public void load(Reader reader) throws IOException {
        Objects.requireNonNull(reader, "reader parameter is null");
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1024];
        for (int n = reader.read(buffer); n > 0; n = reader.read(buffer)) {
            text.append(buffer, 0, n);
        }
        PropertiesFormat.parse(text.toString(), this);
    }

    public void store(Writer writer, String comments) throws IOException {
        writer.write(PropertiesFormat.format(this, comments, false));
        writer.flush();
    }

    public void store(OutputStream out, String comments) throws IOException {
        out.write(PropertiesFormat.format(this, comments, true).getBytes(StandardCharsets.ISO_8859_1));
        out.flush();
    }
}
