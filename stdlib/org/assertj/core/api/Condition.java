package org.assertj.core.api;

import java.util.function.Predicate;

/** A test of a value, with words for it. */
public class Condition<T> {
    private final Predicate<T> test;
    private String words;

    public Condition() {
        this("");
    }

    public Condition(String words) {
        test = null;
        this.words = words;
    }

    public Condition(Predicate<T> test, String words, Object... arguments) {
        this.test = test;
        this.words = words.formatted(arguments);
    }

    public Condition<T> as(String words) {
        this.words = words;
        return this;
    }

    public boolean matches(T value) {
        return test.test(value);
    }

    public String toString() {
        return words;
    }
}
