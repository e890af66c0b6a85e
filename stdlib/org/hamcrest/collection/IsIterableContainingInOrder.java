package org.hamcrest.collection;

/** A name from which tests import matchers. */
public class IsIterableContainingInOrder extends org.hamcrest.Matchers {}
