package org.assertj.core.api;

/** Assertions on an iterable. */
public class IterableAssert<ELEMENT>
        extends AbstractElementsAssert<IterableAssert<ELEMENT>, Iterable<? extends ELEMENT>, ELEMENT> {
    public IterableAssert(Iterable<? extends ELEMENT> actual) {
        super(actual, IterableAssert.class);
    }
}
