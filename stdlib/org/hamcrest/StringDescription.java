package org.hamcrest;

/** A description kept as a string. */
public class StringDescription implements Description {
    private final StringBuilder text = new StringBuilder();

    public static String toString(SelfDescribing value) {
        return new StringDescription().appendDescriptionOf(value).toString();
    }

    public static String asString(SelfDescribing value) {
        return toString(value);
    }

    @Override
    public Description appendText(String more) {
        text.append(more);
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
