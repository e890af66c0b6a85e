package org.assertj.core.api;

import java.util.stream.IntStream;

/** Assertions on an array of byte. */
public class ByteArrayAssert extends AbstractGroupAssert<ByteArrayAssert, byte[], Byte> {
    public ByteArrayAssert(byte[] actual) {
        super(actual, ByteArrayAssert.class);
    }

    public ByteArrayAssert contains(byte... values) {
        return expectContains(Values.list(values));
    }

    public ByteArrayAssert containsOnly(byte... values) {
        return expectContainsOnly(Values.list(values));
    }

    public ByteArrayAssert containsExactly(byte... values) {
        return expectContainsExactly(Values.list(values));
    }

    public ByteArrayAssert containsExactlyInAnyOrder(byte... values) {
        return expectContainsExactlyInAnyOrder(Values.list(values));
    }

    public ByteArrayAssert containsAnyOf(byte... values) {
        return expectContainsAnyOf(Values.list(values));
    }

    public ByteArrayAssert containsOnlyOnce(byte... values) {
        return expectContainsOnlyOnce(Values.list(values));
    }

    public ByteArrayAssert doesNotContain(byte... values) {
        return expectDoesNotContain(Values.list(values));
    }

    public ByteArrayAssert containsSequence(byte... values) {
        return expectContainsSequence(Values.list(values));
    }

    public ByteArrayAssert containsSubsequence(byte... values) {
        return expectContainsSubsequence(Values.list(values));
    }

    public ByteArrayAssert startsWith(byte... values) {
        return expectStartsWith(Values.list(values));
    }

    public ByteArrayAssert endsWith(byte... values) {
        return expectEndsWith(Values.list(values));
    }

    public ByteArrayAssert contains(int... values) {
        return expectContains(IntStream.of(values).mapToObj(value -> (byte) value).toList());
    }

    public ByteArrayAssert containsOnly(int... values) {
        return expectContainsOnly(IntStream.of(values).mapToObj(value -> (byte) value).toList());
    }

    public ByteArrayAssert containsExactly(int... values) {
        return expectContainsExactly(IntStream.of(values).mapToObj(value -> (byte) value).toList());
    }
}
