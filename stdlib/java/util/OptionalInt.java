package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An {@code int} that may be absent. */
public final class OptionalInt {
    private static final OptionalInt EMPTY = new OptionalInt(0);
    private final int value;

    private OptionalInt(int value) {
        this.value = value;
    }

    public static OptionalInt empty() {
        return EMPTY;
    }

    public static OptionalInt of(int value) {
        return new OptionalInt(value);
    }

    public int getAsInt() {
        if (this == EMPTY) {
            throw new NoSuchElementException("No value present");
        }
        return value;
    }

    public boolean isPresent() {
        return this != EMPTY;
    }

    public boolean isEmpty() {
        return this == EMPTY;
    }

    public void ifPresent(IntConsumer action) {
        if (this != EMPTY) {
            action.accept(value);
        }
    }

    public void ifPresentOrElse(IntConsumer action, Runnable otherwise) {
        if (this != EMPTY) {
            action.accept(value);
        } else {
            otherwise.run();
        }
    }

    public IntStream stream() {
        return this == EMPTY ? IntStream.empty() : IntStream.of(value);
    }

    public int orElse(int other) {
        return this == EMPTY ? other : value;
    }

    public int orElseGet(IntSupplier supplier) {
        return this == EMPTY ? supplier.getAsInt() : value;
    }

    public int orElseThrow() {
        return getAsInt();
    }

    public <X extends Throwable> int orElseThrow(Supplier<? extends X> failure) throws X {
        if (this == EMPTY) {
            throw failure.get();
        }
        return value;
    }

    public boolean equals(Object o) {
        return o instanceof OptionalInt other && isEmpty() == other.isEmpty()
                && Integer.compare(value, other.value) == 0;
    }

    public int hashCode() {
        return Integer.hashCode(value);
    }

    public String toString() {
        return this == EMPTY ? "OptionalInt.empty" : "OptionalInt[" + value + "]";
    }
}
