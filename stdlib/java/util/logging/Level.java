package java.util.logging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How much a log record matters. */
public class Level implements Serializable {
    private static final List<Level> KNOWN = new ArrayList<>();
    public static final Level OFF = new Level("OFF", Integer.MAX_VALUE);
    public static final Level SEVERE = new Level("SEVERE", 1000);
    public static final Level WARNING = new Level("WARNING", 900);
    public static final Level INFO = new Level("INFO", 800);
    public static final Level CONFIG = new Level("CONFIG", 700);
    public static final Level FINE = new Level("FINE", 500);
    public static final Level FINER = new Level("FINER", 400);
    public static final Level FINEST = new Level("FINEST", 300);
    public static final Level ALL = new Level("ALL", Integer.MIN_VALUE);

    private final String name;
    private final int value;

    protected Level(String name, int value) {
        this.name = Objects.requireNonNull(name);
        this.value = value;
        KNOWN.add(this);
    }

    public static Level parse(String text) {
        for (Level level : KNOWN) {
            if (text.equals(level.name) || text.equals(Integer.toString(level.value))) {
                return level;
            }
        }
        try {
            return new Level(text, Integer.parseInt(text));
        } catch (NumberFormatException unknown) {
            throw new IllegalArgumentException("Bad level \"" + text + "\"");
        }
    }

    public String getName() {
        return name;
    }

    public String getLocalizedName() {
        return name;
    }

    public final int intValue() {
        return value;
    }

    public final String toString() {
        return name;
    }

    public boolean equals(Object other) {
        return other instanceof Level level && value == level.value;
    }

    public int hashCode() {
        return value;
    }
}
