package org.hamcrest;

import java.lang.reflect.Array;
import java.util.Arrays;

/** Collects the words of a matcher. */
public interface Description {
    Description NONE = new NullDescription();

    Description appendText(String text);

    default Description appendDescriptionOf(SelfDescribing value) {
        value.describeTo(this);
        return this;
    }

    default Description appendValue(Object value) {
        if (value == null) {
            return appendText("null");
        }
        if (value instanceof String || value instanceof Character) {
            return appendText("\""
                    + value.toString()
                            .replace("\\", "\\\\")
                            .replace("\"", "\\\"")
                            .replace("\n", "\\n")
                            .replace("\r", "\\r")
                            .replace("\t", "\\t")
                    + "\"");
        }
        if (value.getClass().isArray()) {
            appendText("[");
            for (int i = 0; i < Array.getLength(value); i++) {
                appendText(i == 0 ? "" : ", ").appendValue(Array.get(value, i));
            }
            return appendText("]");
        }
        String suffix = value instanceof Long ? "L"
                : value instanceof Float      ? "F"
                : value instanceof Short      ? "s"
                : value instanceof Byte       ? "b"
                                              : "";
        return appendText("<" + value + suffix + ">");
    }

    @SuppressWarnings("unchecked")
    default<T> Description appendValueList(String start, String separator, String end, T... values) {
        return appendValueList(start, separator, end, Arrays.asList(values));
    }

    default<T> Description appendValueList(String start, String separator, String end, Iterable<T> values) {
        String before = "";
        appendText(start);
        for (T value : values) {
            appendText(before).appendValue(value);
            before = separator;
        }
        return appendText(end);
    }

    default Description appendList(
            String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
        String before = "";
        appendText(start);
        for (SelfDescribing value : values) {
            appendText(before).appendDescriptionOf(value);
            before = separator;
        }
        return appendText(end);
    }

    /** Forgets what it is told. */
    final class NullDescription implements Description {
        @Override
        public Description appendText(String text) {
            return this;
        }

        @Override
        public String toString() {
            return "";
        }
    }
}
