package org.hamcrest.collection;

/** A name from which tests import matchers. */
public class IsIterableContainingInAnyOrder extends org.hamcrest.Matchers {}
