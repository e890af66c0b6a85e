package org.assertj.core.api;

import java.util.List;

/** Assertions on a list or a stream. */
public class ListAssert<ELEMENT> extends AbstractElementsAssert<ListAssert<ELEMENT>, List<? extends ELEMENT>, ELEMENT> {
    public ListAssert(List<? extends ELEMENT> actual) {
        super(actual, ListAssert.class);
    }
}
