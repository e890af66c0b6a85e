package org.assertj.core.api;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** What the assertions on arrays and on iterables have in common. The subclasses differ in how values are given. */
public abstract class AbstractGroupAssert<SELF extends AbstractGroupAssert<SELF, ACTUAL, ELEMENT>, ACTUAL, ELEMENT>
        extends AbstractSizedAssert<SELF, ACTUAL> {
    protected AbstractGroupAssert(ACTUAL actual, Class<?> selfType) {
        super(actual, selfType);
    }

    private BiPredicate<Object, Object> same = Objects::deepEquals;
    private List<ELEMENT> elements;

    List<ELEMENT> elements() {
        if (elements == null) {
            elements = Values.list(present());
        }
        return elements;
    }

    @SuppressWarnings("unchecked")
    public SELF usingElementComparator(Comparator<? super ELEMENT> order) {
        same = (a, b) -> order.compare((ELEMENT) a, (ELEMENT) b) == 0;
        return myself;
    }

    private long count(Object value) {
        return elements().stream().filter(element -> same.test(element, value)).count();
    }

    boolean holdsAll(List<?> values) {
        return values.stream().allMatch(value -> count(value) > 0);
    }

    boolean isWithin(List<?> values) {
        return elements().stream().allMatch(element -> Groups.indexOf(values, element, 0, same) >= 0);
    }

    private boolean holdsInOrder(List<?> values) {
        int at = -1;
        for (Object value : values) {
            at = Groups.indexOf(elements(), value, at + 1, same);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    SELF expectContains(List<?> values) {
        return expect(holdsAll(values) && (!values.isEmpty() || size() == 0), "to contain", values);
    }

    SELF expectContainsOnly(List<?> values) {
        return expect(holdsAll(values) && isWithin(values), "to contain only", values);
    }

    SELF expectContainsExactly(List<?> values) {
        return expect(Groups.sameInOrder(elements(), values, same), "to contain exactly (and in same order)", values);
    }

    SELF expectContainsExactlyInAnyOrder(List<?> values) {
        return expect(Groups.sameInAnyOrder(elements(), values, same), "to contain exactly in any order", values);
    }

    SELF expectContainsAnyOf(List<?> values) {
        return expect(values.stream().anyMatch(value -> count(value) > 0), "to contain at least one of", values);
    }

    SELF expectContainsOnlyOnce(List<?> values) {
        return expect(values.stream().allMatch(value -> count(value) == 1), "to contain only once", values);
    }

    SELF expectDoesNotContain(List<?> values) {
        return expect(values.stream().allMatch(value -> count(value) == 0), "not to contain", values);
    }

    SELF expectContainsSequence(List<?> values) {
        return expect(IntStream.rangeClosed(0, size()).anyMatch(at -> Groups.holdsAt(elements(), values, at, same)),
                "to contain the sequence", values);
    }

    SELF expectContainsSubsequence(List<?> values) {
        return expect(holdsInOrder(values), "to contain the subsequence", values);
    }

    SELF expectStartsWith(List<?> values) {
        return expect(Groups.holdsAt(elements(), values, 0, same), "to start with", values);
    }

    SELF expectEndsWith(List<?> values) {
        return expect(Groups.holdsAt(elements(), values, size() - values.size(), same), "to end with", values);
    }

    public SELF doesNotHaveDuplicates() {
        return expect(elements().stream().allMatch(element -> count(element) == 1), "not to have duplicates");
    }

    public SELF isSortedAccordingTo(Comparator<? super ELEMENT> order) {
        return expect(
                IntStream.range(1, size()).allMatch(i -> order.compare(elements().get(i - 1), elements().get(i)) <= 0),
                "to be sorted");
    }

    @SuppressWarnings("unchecked")
    public SELF isSorted() {
        return isSortedAccordingTo((a, b) -> ((Comparable<Object>) a).compareTo(b));
    }
}
