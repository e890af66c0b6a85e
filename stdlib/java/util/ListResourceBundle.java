package java.util;

/** A bundle written as an array of pairs. */
public abstract class ListResourceBundle extends ResourceBundle {
    private Map<String, Object> values;
    protected abstract Object[][] getContents();

    private Map<String, Object> values() {
        if (values == null) {
            Object[][] contents = getContents();
            Map<String, Object> read = HashMap.newHashMap(contents.length);
            for (Object[] pair : contents) {
                read.put((String) Objects.requireNonNull(pair[0]), Objects.requireNonNull(pair[1]));
            }
            values = read;
        }
        return values;
    }

    public final Object handleGetObject(String key) {
        return values().get(Objects.requireNonNull(key));
    }

    public Enumeration<String> getKeys() {
        return ownThenInheritedKeys();
    }

    protected Set<String> handleKeySet() {
        return values().keySet();
    }
}
