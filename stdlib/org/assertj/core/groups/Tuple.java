package org.assertj.core.groups;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several values that were extracted from one element. */
public class Tuple {
    private final Object[] values;

    public Tuple(Object... values) {
        this.values = values.clone();
    }

    public static Tuple tuple(Object... values) {
        return new Tuple(values);
    }

    public Object[] toArray() {
        return values.clone();
    }

    public List<Object> toList() {
        return Arrays.asList(toArray());
    }

    public boolean equals(Object other) {
        return other instanceof Tuple tuple && Arrays.deepEquals(values, tuple.values);
    }

    public int hashCode() {
        return Arrays.deepHashCode(values);
    }

    public String toString() {
        return Stream.of(values).map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }
}
