package org.assertj.core.api;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Assertions on an array of objects, or of arrays. */
public class ObjectArrayAssert<ELEMENT> extends AbstractElementsAssert<ObjectArrayAssert<ELEMENT>, ELEMENT[], ELEMENT> {
    public ObjectArrayAssert(ELEMENT[] actual) {
        super(actual, ObjectArrayAssert.class);
    }

    public ObjectArrayAssert<ELEMENT> hasDimensions(int rows, int columns) {
        return expect(size() == rows && Stream.of(actual).allMatch(row -> Array.getLength(row) == columns),
                "to have the dimensions", List.of(rows, columns));
    }

    public ObjectArrayAssert<ELEMENT> isDeepEqualTo(ELEMENT[] expected) {
        return expect(Arrays.deepEquals(actual, expected), "to be deeply equal to", expected);
    }
}
