package org.assertj.core.api;

/** Assertions on any object. */
public class ObjectAssert<ACTUAL> extends AbstractObjectAssert<ObjectAssert<ACTUAL>, ACTUAL> {
    public ObjectAssert(ACTUAL actual) {
        super(actual, ObjectAssert.class);
    }
}
