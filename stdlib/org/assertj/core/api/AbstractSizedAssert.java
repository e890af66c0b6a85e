package org.assertj.core.api;

import java.util.List;
import java.util.Map;

/** Assertions on the size of a text, a map, an array or an iterable. */
public abstract class AbstractSizedAssert<SELF extends AbstractSizedAssert<SELF, ACTUAL>, ACTUAL>
        extends AbstractAssert<SELF, ACTUAL> {
    protected AbstractSizedAssert(ACTUAL actual, Class<?> selfType) {
        super(actual, selfType);
    }

    private static int sizeOf(Object group) {
        return group instanceof CharSequence text ? text.length() : group instanceof Map < ?,
                ? > map ? map.size() : Values.list(group).size();
    }

    int size() {
        return sizeOf(present());
    }

    public void isEmpty() {
        expect(size() == 0, "to be empty");
    }

    public void isNullOrEmpty() {
        expect(actual == null || size() == 0, "to be null or empty");
    }

    public SELF isNotEmpty() {
        return expect(size() > 0, "not to be empty");
    }

    public SELF hasSize(int size) {
        return expect(size() == size, "to have the size", size);
    }

    public SELF hasSizeGreaterThan(int size) {
        return expect(size() > size, "to have a size greater than", size);
    }

    public SELF hasSizeGreaterThanOrEqualTo(int size) {
        return expect(size() >= size, "to have a size of at least", size);
    }

    public SELF hasSizeLessThan(int size) {
        return expect(size() < size, "to have a size less than", size);
    }

    public SELF hasSizeLessThanOrEqualTo(int size) {
        return expect(size() <= size, "to have a size of at most", size);
    }

    public SELF hasSizeBetween(int least, int most) {
        return expect(size() >= least && size() <= most, "to have a size between", List.of(least, most));
    }

    public SELF hasSameSizeAs(Object other) {
        return expect(size() == sizeOf(other), "to have the same size as", other);
    }
}
