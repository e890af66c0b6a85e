package org.assertj.core.api;

/** Assertions on a string. */
public class StringAssert extends AbstractStringAssert<StringAssert> {
    public StringAssert(String actual) {
        super(actual, StringAssert.class);
    }
}
