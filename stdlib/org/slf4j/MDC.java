package org.slf4j;

import java.util.HashMap;
import java.util.Map;

/** Values that go with the log lines of the one thread. */
public class MDC {
    private static final Map<String, String> VALUES = new HashMap<>();

    private MDC() {}

    public static void put(String key, String value) {
        VALUES.put(key, value);
    }

    public static String get(String key) {
        return VALUES.get(key);
    }

    public static void remove(String key) {
        VALUES.remove(key);
    }

    public static void clear() {
        VALUES.clear();
    }

    public static Map<String, String> getCopyOfContextMap() {
        return new HashMap<>(VALUES);
    }

    public static void setContextMap(Map<String, String> values) {
        clear();
        VALUES.putAll(values);
    }
}
