package java.util.regex;

import java.util.Map;
import java.util.Objects;

/** The groups of one match. */
public interface MatchResult {
    int start();
    int start(int group);
    int end();
    int end(int group);
    String group();
    String group(int group);
    int groupCount();

    default int start(String name) {
        return start(numberOf(name));
    }

    default int end(String name) {
        return end(numberOf(name));
    }

    default String group(String name) {
        return group(numberOf(name));
    }

    default Map<String, Integer> namedGroups() {
        throw new UnsupportedOperationException("namedGroups()");
    }

    default boolean hasMatch() {
        throw new UnsupportedOperationException("hasMatch()");
    }

    private int numberOf(String name) {
        Objects.requireNonNull(name, "Group name");
        // Without a match, that is the complaint, whatever the name.
        start();
        Integer number = namedGroups().get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }
}
