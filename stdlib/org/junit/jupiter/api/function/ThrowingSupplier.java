package org.junit.jupiter.api.function;

/** A supplier that may throw anything. */
@FunctionalInterface
public interface ThrowingSupplier<T> {
    T get() throws Throwable;
}
