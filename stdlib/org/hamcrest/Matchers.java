package org.hamcrest;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The matchers of Hamcrest's library, with those of its core. */
public class Matchers extends CoreMatchers {
    public static <T extends Comparable<T>> Matcher<T> greaterThan(T value) {
        return ordered("greater than", value, order -> order > 0);
    }

    public static <T extends Comparable<T>> Matcher<T> greaterThanOrEqualTo(T value) {
        return ordered("equal to or greater than", value, order -> order >= 0);
    }

    public static <T extends Comparable<T>> Matcher<T> lessThan(T value) {
        return ordered("less than", value, order -> order < 0);
    }

    public static <T extends Comparable<T>> Matcher<T> lessThanOrEqualTo(T value) {
        return ordered("less than or equal to", value, order -> order <= 0);
    }

    public static <T extends Comparable<T>> Matcher<T> comparesEqualTo(T value) {
        return ordered("equal to", value, order -> order == 0);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Comparable<T>> Matcher<T> ordered(String words, T value, IntPredicate test) {
        return new Rule<T>("a value " + words + " " + Rule.show(value),
                actual -> actual != null && test.test(((T) actual).compareTo(value)))
                .but(actual -> {
                    int order = ((T) actual).compareTo(value);
                    return Rule.show(actual) + " was "
                            + (order < 0 ? "less than "
                                            : order > 0 ? "greater than "
                                                        : "equal to ")
                            + Rule.show(value);
                });
    }

    public static Matcher<Double> closeTo(double value, double error) {
        return new Rule<>("a numeric value within <" + error + "> of <" + value + ">",
                actual -> actual instanceof Double number && Math.abs(number - value) - error <= 0);
    }

    public static Matcher<BigDecimal> closeTo(BigDecimal value, BigDecimal error) {
        return new Rule<>("a numeric value within <" + error + "> of <" + value + ">",
                actual -> actual instanceof BigDecimal number && number.subtract(value).abs().compareTo(error) <= 0);
    }

    public static Matcher<Double> notANumber() {
        return new Rule<>(
                "a double value that is not a number", actual -> actual instanceof Double number && number.isNaN());
    }

    public static Matcher<String> emptyString() {
        return text("an empty string", String::isEmpty);
    }

    public static Matcher<String> emptyOrNullString() {
        return anyOf(nullValue(), emptyString());
    }

    public static Matcher<String> isEmptyString() {
        return emptyString();
    }

    public static Matcher<String> isEmptyOrNullString() {
        return emptyOrNullString();
    }

    public static Matcher<String> blankString() {
        return text("a blank string", String::isBlank);
    }

    public static Matcher<String> blankOrNullString() {
        return anyOf(nullValue(), blankString());
    }

    public static Matcher<String> equalToIgnoringCase(String other) {
        return text("a string equal to " + Rule.show(other) + " ignoring case", other::equalsIgnoreCase);
    }

    public static Matcher<String> equalToCompressingWhiteSpace(String other) {
        return text("a string equal to " + Rule.show(other) + " compressing white space",
                actual -> Arrays.equals(actual.trim().split("\\s+"), other.trim().split("\\s+")));
    }

    public static Matcher<String> equalToIgnoringWhiteSpace(String other) {
        return equalToCompressingWhiteSpace(other);
    }

    public static Matcher<String> matchesPattern(String regex) {
        return matchesPattern(Pattern.compile(regex));
    }

    public static Matcher<String> matchesPattern(Pattern pattern) {
        return text("a string matching the pattern '" + pattern + "'", pattern.asMatchPredicate());
    }

    public static Matcher<String> matchesRegex(String regex) {
        return matchesPattern(regex);
    }

    public static Matcher<String> stringContainsInOrder(String... parts) {
        return stringContainsInOrder(Arrays.asList(parts));
    }

    public static Matcher<String> stringContainsInOrder(Iterable<String> parts) {
        StringJoiner regex = new StringJoiner(".*?", "(?s)", "");
        parts.forEach(part -> regex.add(Pattern.quote(part)));
        return text(
                new StringDescription().appendValueList("a string containing ", ", ", " in order", parts).toString(),
                Pattern.compile(regex.toString()).asPredicate());
    }

    /** Matches a value of the type by one of its features. */
    private static <T, V> Matcher<T> feature(
            String words, String name, Class<V> type, Function<V, Object> read, Matcher<?> matcher) {
        return new Rule<T>(words + " " + Rule.words(matcher),
                actual -> type.isInstance(actual) && matcher.matches(read.apply(type.cast(actual))))
                .but(actual
                        -> type.isInstance(actual) ? name + " " + Rule.mismatch(matcher, read.apply(type.cast(actual)))
                                                   : "was " + Rule.show(actual));
    }

    public static <E> Matcher<Collection<? extends E>> hasSize(Matcher<? super Integer> size) {
        return feature("a collection with size", "collection size", Collection.class, Collection::size, size);
    }

    public static <E> Matcher<Collection<? extends E>> hasSize(int size) {
        return hasSize(equalTo(size));
    }

    public static <E> Matcher<Iterable<E>> iterableWithSize(Matcher<? super Integer> size) {
        return feature(
                "an iterable with size", "iterable size", Iterable.class, items -> Rule.items(items).size(), size);
    }

    public static <E> Matcher<Iterable<E>> iterableWithSize(int size) {
        return iterableWithSize(equalTo(size));
    }

    public static <E> Matcher<E[]> arrayWithSize(Matcher<? super Integer> size) {
        return feature("an array with size", "array size", Object[].class, items -> items.length, size);
    }

    public static <E> Matcher<E[]> arrayWithSize(int size) {
        return arrayWithSize(equalTo(size));
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> aMapWithSize(Matcher<? super Integer> size) {
        return feature("a map with size", "map size", Map.class, Map::size, size);
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> aMapWithSize(int size) {
        return aMapWithSize(equalTo(size));
    }

    public static Matcher<CharSequence> hasLength(Matcher<? super Integer> size) {
        return feature("a CharSequence with length", "length", CharSequence.class, CharSequence::length, size);
    }

    public static Matcher<CharSequence> hasLength(int size) {
        return hasLength(equalTo(size));
    }

    public static <T> Matcher<T> hasToString(Matcher<? super String> text) {
        return feature("with toString()", "toString()", Object.class, Object::toString, text);
    }

    public static <T> Matcher<T> hasToString(String text) {
        return hasToString(equalTo(text));
    }

    public static <E> Matcher<Collection<? extends E>> empty() {
        return new Rule<Collection<? extends E>>(
                "an empty collection", actual -> actual instanceof Collection<?> items && items.isEmpty())
                .but(Rule::show);
    }

    public static <E> Matcher<Collection<E>> emptyCollectionOf(Class<E> type) {
        return new Rule<>("an empty collection", empty()::matches);
    }

    public static <E> Matcher<Iterable<? extends E>> emptyIterable() {
        return new Rule<>("an empty iterable", iterableWithSize(0)::matches);
    }

    public static <E> Matcher<E[]> emptyArray() {
        return new Rule<>("an empty array", arrayWithSize(0)::matches);
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> anEmptyMap() {
        return aMapWithSize(0);
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> contains(E... items) {
        return inOrder(Rule.equalToEach(items));
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> contains(Matcher<? super E>... matchers) {
        return inOrder(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <E> Matcher<Iterable<? extends E>> contains(List<Matcher<? super E>> matchers) {
        return inOrder(new ArrayList<Matcher<?>>(matchers));
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> containsInAnyOrder(E... items) {
        return inAnyOrder(Rule.equalToEach(items));
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> containsInAnyOrder(Matcher<? super E>... matchers) {
        return inAnyOrder(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <E> Matcher<Iterable<? extends E>> containsInAnyOrder(Collection<Matcher<? super E>> matchers) {
        return inAnyOrder(new ArrayList<Matcher<?>>(matchers));
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> containsInRelativeOrder(E... items) {
        return inRelativeOrder(Rule.equalToEach(items));
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> containsInRelativeOrder(Matcher<? super E>... matchers) {
        return inRelativeOrder(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <E> Matcher<Iterable<? extends E>> containsInRelativeOrder(List<Matcher<? super E>> matchers) {
        return inRelativeOrder(new ArrayList<Matcher<?>>(matchers));
    }

    @SafeVarargs
    public static <E> Matcher<E[]> arrayContaining(E... items) {
        return inOrder(Rule.equalToEach(items));
    }

    @SafeVarargs
    public static <E> Matcher<E[]> arrayContaining(Matcher<? super E>... matchers) {
        return inOrder(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <E> Matcher<E[]> arrayContaining(List<Matcher<? super E>> matchers) {
        return inOrder(new ArrayList<Matcher<?>>(matchers));
    }

    @SafeVarargs
    public static <E> Matcher<E[]> arrayContainingInAnyOrder(E... items) {
        return inAnyOrder(Rule.equalToEach(items));
    }

    @SafeVarargs
    public static <E> Matcher<E[]> arrayContainingInAnyOrder(Matcher<? super E>... matchers) {
        return inAnyOrder(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <E> Matcher<E[]> arrayContainingInAnyOrder(Collection<Matcher<? super E>> matchers) {
        return inAnyOrder(new ArrayList<Matcher<?>>(matchers));
    }

    /** Matches an array or an iterable. The judge gives what is wrong with its items, or null. */
    private static <T> Matcher<T> judged(String words, Function<List<Object>, String> judge) {
        Function<Object, String> fault = actual
                -> actual instanceof Object[] array ? judge.apply(Arrays.asList(array))
                : actual instanceof Iterable        ? judge.apply(Rule.items(actual))
                                                    : "was " + Rule.show(actual);
        return new Rule<T>(words, actual -> fault.apply(actual) == null).but(fault);
    }

    private static <T> Matcher<T> inOrder(List<Matcher<?>> matchers) {
        return judged(Rule.words("iterable containing [", ", ", "]", matchers), items -> {
            for (int i = 0; i < matchers.size(); i++) {
                if (i == items.size()) {
                    return "no item was " + Rule.words(matchers.get(i));
                }
                if (!matchers.get(i).matches(items.get(i))) {
                    return "item " + i + ": " + Rule.mismatch(matchers.get(i), items.get(i));
                }
            }
            return items.size() > matchers.size() ? "not matched: " + Rule.show(items.get(matchers.size())) : null;
        });
    }

    private static <T> Matcher<T> inAnyOrder(List<Matcher<?>> matchers) {
        return judged(Rule.words("iterable with items [", ", ", "] in any order", matchers), items -> {
            List<Matcher<?>> unused = new ArrayList<>(matchers);
            for (Object item : items) {
                if (!unused.remove(unused.stream().filter(matcher -> matcher.matches(item)).findFirst().orElse(null))) {
                    return "not matched: " + Rule.show(item);
                }
            }
            return unused.isEmpty()
                    ? null
                    : Rule.words("no item matches: ", ", ", " in ", unused) + Rule.show(items.toArray());
        });
    }

    private static <T> Matcher<T> inRelativeOrder(List<Matcher<?>> matchers) {
        return judged(Rule.words("iterable containing [", ", ", "] in relative order", matchers), items -> {
            int found = 0;
            for (Object item : items) {
                found += found < matchers.size() && matchers.get(found).matches(item) ? 1 : 0;
            }
            return found == matchers.size() ? null : Rule.words(matchers.get(found)) + " was not found";
        });
    }

    public static <T> Matcher<T[]> hasItemInArray(T item) {
        return Matchers.<T>hasItemInArray(equalTo(item));
    }

    public static <T> Matcher<T[]> hasItemInArray(Matcher<? super T> matcher) {
        return new Rule<>("an array containing " + Rule.words(matcher),
                actual -> actual instanceof Object[] items && Stream.of(items).anyMatch(matcher::matches));
    }

    public static <T> Matcher<T> in(Collection<T> values) {
        return new Rule<>(
                new StringDescription().appendValueList("one of {", ", ", "}", values).toString(), values::contains);
    }

    public static <T> Matcher<T> in(T[] values) {
        return in(Arrays.asList(values));
    }

    public static <T> Matcher<T> isIn(Collection<T> values) {
        return in(values);
    }

    @SafeVarargs
    public static <T> Matcher<T> oneOf(T... values) {
        return in(values);
    }

    @SafeVarargs
    public static <T> Matcher<T> isOneOf(T... values) {
        return in(values);
    }

    private static <T> Matcher<T> entry(Matcher<?> key, Matcher<?> value) {
return new Rule<>("map containing [" + Rule.words(key) + "->" + Rule.words(value) + "]", actual -> actual instanceof Map<?, ?> map && map.entrySet().stream().anyMatch(entry -> key.matches(entry.getKey()) && value.matches(entry.getValue())));
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> hasEntry(
            Matcher<? super K> key, Matcher<? super V> value) {
        return entry(key, value);
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> hasEntry(K key, V value) {
        return entry(equalTo(key), equalTo(value));
    }

    public static <K> Matcher<Map<? extends K, ?>> hasKey(Matcher<? super K> key) {
        return entry(key, anything());
    }

    public static <K> Matcher<Map<? extends K, ?>> hasKey(K key) {
        return entry(equalTo(key), anything());
    }

    public static <V> Matcher<Map<?, ? extends V>> hasValue(Matcher<? super V> value) {
        return entry(anything(), value);
    }

    public static <V> Matcher<Map<?, ? extends V>> hasValue(V value) {
        return entry(anything(), equalTo(value));
    }

    public static <T> Matcher<T> hasProperty(String name) {
        return hasProperty(name, anything());
    }

    public static <T> Matcher<T> hasProperty(String name, Matcher<?> value) {
        String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return new Rule<>("hasProperty(" + Rule.show(name) + ", " + Rule.words(value) + ")",
                actual
                -> actual != null
                        && Stream.of(actual.getClass().getMethods())
                                .filter(method
                                        -> method.getParameterCount() == 0
                                                && List.of("get" + capital, "is" + capital).contains(method.getName()))
                                .anyMatch(getter -> value.matches(read(getter, actual))));
    }

    private static Object read(Method getter, Object owner) {
        try {
            return getter.invoke(owner);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Calling '" + getter + "' failed", failure);
        }
    }

    public static <T> Matcher<Class<?>> typeCompatibleWith(Class<T> base) {
        return new Rule<>(
                "type < " + base.getName(), actual -> actual instanceof Class<?> type && base.isAssignableFrom(type));
    }
}
