package org.junit.jupiter.api;

import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** A test made by a test factory. */
public class DynamicTest extends DynamicNode {
    private final Executable executable;

    private DynamicTest(String displayName, Executable executable) {
        super(displayName);
        this.executable = executable;
    }

    public static DynamicTest dynamicTest(String displayName, Executable executable) {
        return new DynamicTest(displayName, executable);
    }

    public static <T> Stream<DynamicTest> stream(
            Stream<T> inputs, Function<? super T, String> namer, ThrowingConsumer<? super T> test) {
        return inputs.map(input -> dynamicTest(namer.apply(input), () -> test.accept(input)));
    }

    public static <T> Stream<DynamicTest> stream(
            Iterator<T> inputs, Function<? super T, String> namer, ThrowingConsumer<? super T> test) {
        Iterable<T> once = () -> inputs;
        return stream(StreamSupport.stream(once.spliterator(), false), namer, test);
    }

    public static <T> Stream<DynamicTest> stream(Stream<? extends Named<T>> inputs, ThrowingConsumer<? super T> test) {
        return inputs.map(input -> dynamicTest(input.getName(), () -> test.accept(input.getPayload())));
    }

    public Executable getExecutable() {
        return executable;
    }
}
