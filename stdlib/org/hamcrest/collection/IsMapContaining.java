package org.hamcrest.collection;

/** A name from which tests import matchers. */
public class IsMapContaining extends org.hamcrest.Matchers {}
