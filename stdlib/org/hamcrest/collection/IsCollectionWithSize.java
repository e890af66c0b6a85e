package org.hamcrest.collection;

/** A name from which tests import matchers. */
public class IsCollectionWithSize extends org.hamcrest.Matchers {}
