package org.assertj.core.api;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.data.MapEntry;

/** Assertions on a map. */
public class MapAssert<K, V> extends AbstractSizedAssert<MapAssert<K, V>, Map<K, V>> {
    public MapAssert(Map<K, V> actual) {
        super(actual, MapAssert.class);
    }

    private boolean holds(Object key, Object value) {
        return present().containsKey(key) && Objects.deepEquals(actual.get(key), value);
    }

    private boolean holds(Map.Entry<?, ?> entry) {
        return holds(entry.getKey(), entry.getValue());
    }

    private boolean holdsExactly(List<?> entries) {
        return Values.list(present().entrySet()).equals(entries);
    }

    public MapAssert<K, V> containsKey(K key) {
        return expect(present().containsKey(key), "to contain the key", key);
    }

    @SafeVarargs
    public final MapAssert<K, V> containsKeys(K... keys) {
        return expect(Stream.of(keys).allMatch(present()::containsKey), "to contain the keys", keys);
    }

    public MapAssert<K, V> doesNotContainKey(K key) {
        return expect(!present().containsKey(key), "not to contain the key", key);
    }

    @SafeVarargs
    public final MapAssert<K, V> doesNotContainKeys(K... keys) {
        return expect(Stream.of(keys).noneMatch(present()::containsKey), "not to contain the keys", keys);
    }

    @SafeVarargs
    public final MapAssert<K, V> containsOnlyKeys(K... keys) {
        return expect(present().keySet().equals(new HashSet<>(Arrays.asList(keys))), "to contain only the keys", keys);
    }

    public MapAssert<K, V> containsValue(V value) {
        return expect(present().containsValue(value), "to contain the value", value);
    }

    @SafeVarargs
    public final MapAssert<K, V> containsValues(V... values) {
        return expect(Stream.of(values).allMatch(present()::containsValue), "to contain the values", values);
    }

    public MapAssert<K, V> doesNotContainValue(V value) {
        return expect(!present().containsValue(value), "not to contain the value", value);
    }

    public MapAssert<K, V> containsEntry(K key, V value) {
        return expect(holds(key, value), "to contain", MapEntry.entry(key, value));
    }

    public MapAssert<K, V> doesNotContainEntry(K key, V value) {
        return expect(!holds(key, value), "not to contain", MapEntry.entry(key, value));
    }

    @SafeVarargs
    public final MapAssert<K, V> contains(Map.Entry<? extends K, ? extends V>... entries) {
        return expect(Stream.of(entries).allMatch(this::holds), "to contain", entries);
    }

    @SafeVarargs
    public final MapAssert<K, V> doesNotContain(Map.Entry<? extends K, ? extends V>... entries) {
        return expect(Stream.of(entries).noneMatch(this::holds), "not to contain", entries);
    }

    @SafeVarargs
    public final MapAssert<K, V> containsOnly(Map.Entry<? extends K, ? extends V>... entries) {
        return expect(size() == Stream.of(entries).distinct().count() && Stream.of(entries).allMatch(this::holds),
                "to contain only", entries);
    }

    @SafeVarargs
    public final MapAssert<K, V> containsExactly(Map.Entry<? extends K, ? extends V>... entries) {
        return expect(holdsExactly(Arrays.asList(entries)), "to contain exactly (and in same order)", entries);
    }

    public MapAssert<K, V> containsAllEntriesOf(Map<? extends K, ? extends V> other) {
        return expect(other.entrySet().stream().allMatch(this::holds), "to contain", other);
    }

    public MapAssert<K, V> containsExactlyEntriesOf(Map<? extends K, ? extends V> other) {
        return expect(holdsExactly(Values.list(other.entrySet())), "to contain exactly (and in same order)", other);
    }

    public MapAssert<K, V> containsExactlyInAnyOrderEntriesOf(Map<? extends K, ? extends V> other) {
        return expect(
                size() == other.size() && other.entrySet().stream().allMatch(this::holds), "to contain only", other);
    }

    public MapAssert<K, V> allSatisfy(BiConsumer<? super K, ? super V> requirement) {
        present().forEach(requirement);
        return myself;
    }

    public MapAssert<K, V> hasEntrySatisfying(K key, Consumer<? super V> requirement) {
        containsKey(key);
        requirement.accept(actual.get(key));
        return myself;
    }

    public ObjectAssert<V> extractingByKey(K key) {
        return then(new ObjectAssert<>(present().get(key)));
    }
}
