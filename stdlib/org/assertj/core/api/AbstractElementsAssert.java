package org.assertj.core.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;

/** Assertions on the objects in an array or an iterable. */
public abstract class AbstractElementsAssert<SELF extends AbstractElementsAssert<SELF, ACTUAL, ELEMENT>, ACTUAL,
        ELEMENT> extends AbstractGroupAssert<SELF, ACTUAL, ELEMENT> {
    protected AbstractElementsAssert(ACTUAL actual, Class<?> selfType) {
        super(actual, selfType);
    }

    @SafeVarargs
    public final SELF contains(ELEMENT... values) {
        return expectContains(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsOnly(ELEMENT... values) {
        return expectContainsOnly(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsExactly(ELEMENT... values) {
        return expectContainsExactly(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsExactlyInAnyOrder(ELEMENT... values) {
        return expectContainsExactlyInAnyOrder(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsAnyOf(ELEMENT... values) {
        return expectContainsAnyOf(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsOnlyOnce(ELEMENT... values) {
        return expectContainsOnlyOnce(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF doesNotContain(ELEMENT... values) {
        return expectDoesNotContain(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsSequence(ELEMENT... values) {
        return expectContainsSequence(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF containsSubsequence(ELEMENT... values) {
        return expectContainsSubsequence(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF startsWith(ELEMENT... values) {
        return expectStartsWith(Arrays.asList(values));
    }

    @SafeVarargs
    public final SELF endsWith(ELEMENT... values) {
        return expectEndsWith(Arrays.asList(values));
    }

    public SELF containsExactlyElementsOf(Iterable<? extends ELEMENT> values) {
        return expectContainsExactly(Values.list(values));
    }

    public SELF containsExactlyInAnyOrderElementsOf(Iterable<? extends ELEMENT> values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public SELF hasSameElementsAs(Iterable<? extends ELEMENT> values) {
        return expectContainsOnly(Values.list(values));
    }

    public SELF containsAnyElementsOf(Iterable<? extends ELEMENT> values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public SELF doesNotContainAnyElementsOf(Iterable<? extends ELEMENT> values) {
        return expectDoesNotContain(Values.list(values));
    }

    private static <T> boolean passes(Consumer<? super T> requirement, T element) {
        try {
            requirement.accept(element);
            return true;
        } catch (AssertionError failed) {
            return false;
        }
    }

    public SELF containsAll(Iterable<? extends ELEMENT> values) {
        return expect(holdsAll(Values.list(values)), "to contain", values);
    }

    public SELF isSubsetOf(Iterable<? extends ELEMENT> values) {
        return expect(isWithin(Values.list(values)), "to be a subset of", values);
    }

    @SafeVarargs
    public final SELF isSubsetOf(ELEMENT... values) {
        return expect(isWithin(Arrays.asList(values)), "to be a subset of", values);
    }

    public SELF containsNull() {
        return expect(elements().contains(null), "to contain a null element");
    }

    public SELF doesNotContainNull() {
        return expect(!elements().contains(null), "not to contain null elements");
    }

    public SELF hasOnlyElementsOfType(Class<?> type) {
        return expect(elements().stream().allMatch(type::isInstance), "to have only elements of the type", type);
    }

    public SELF allMatch(Predicate<? super ELEMENT> test) {
        return expect(elements().stream().allMatch(test), "to have only elements that match the given predicate");
    }

    public SELF anyMatch(Predicate<? super ELEMENT> test) {
        return expect(elements().stream().anyMatch(test), "to have an element that matches the given predicate");
    }

    public SELF noneMatch(Predicate<? super ELEMENT> test) {
        return expect(elements().stream().noneMatch(test), "to have no element that matches the given predicate");
    }

    public SELF are(Condition<? super ELEMENT> condition) {
        return expect(elements().stream().allMatch(condition::matches), "to have only elements that are", condition);
    }

    public SELF anySatisfy(Consumer<? super ELEMENT> requirement) {
        return expect(elements().stream().anyMatch(element -> passes(requirement, element)),
                "to have an element that satisfies the requirements");
    }

    public SELF noneSatisfy(Consumer<? super ELEMENT> requirement) {
        return expect(elements().stream().noneMatch(element -> passes(requirement, element)),
                "to have no element that satisfies the requirements");
    }

    public SELF allSatisfy(Consumer<? super ELEMENT> requirement) {
        elements().forEach(requirement);
        return myself;
    }

    @SafeVarargs
    public final SELF satisfiesExactly(Consumer<? super ELEMENT>... requirements) {
        hasSize(requirements.length);
        for (int i = 0; i < requirements.length; i++) {
            requirements[i].accept(elements().get(i));
        }
        return myself;
    }

    public ObjectAssert<ELEMENT> element(int index) {
        expect(index >= 0 && index < size(), "to have an element at the index", index);
        return then(new ObjectAssert<>(elements().get(index)));
    }

    public ObjectAssert<ELEMENT> first() {
        return element(0);
    }

    public ObjectAssert<ELEMENT> last() {
        return element(size() - 1);
    }

    public ObjectAssert<ELEMENT> singleElement() {
        hasSize(1);
        return first();
    }

    private <T> ListAssert<T> about(Stream<T> values) {
        return then(new ListAssert<T>(values.toList()));
    }

    public ListAssert<ELEMENT> filteredOn(Predicate<? super ELEMENT> test) {
        return about(elements().stream().filter(test));
    }

    public ListAssert<ELEMENT> filteredOn(String path, Object value) {
        return filteredOn(element -> Objects.deepEquals(Values.property(element, path), value));
    }

    public <T> ListAssert<T> extracting(Function<? super ELEMENT, T> part) {
        return about(elements().stream().map(part));
    }

    public <T> ListAssert<T> map(Function<? super ELEMENT, T> part) {
        return extracting(part);
    }

    public ListAssert<Object> extracting(String path) {
        return map(element -> Values.property(element, path));
    }

    public ListAssert<Tuple> extracting(String... paths) {
        return map(element -> Values.tuple(element, paths));
    }

    @SafeVarargs
    public final ListAssert<Tuple> extracting(Function<? super ELEMENT, ?>... parts) {
        return map(element -> new Tuple(Stream.of(parts).map(part -> (Object) part.apply(element)).toArray()));
    }

    public <T> ListAssert<T> flatExtracting(Function<? super ELEMENT, ? extends Collection<T>> parts) {
        return about(elements().stream().flatMap(element -> parts.apply(element).stream()));
    }
}
