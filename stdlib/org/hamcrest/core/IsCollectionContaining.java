package org.hamcrest.core;

/** A name from which tests import matchers. */
public class IsCollectionContaining extends org.hamcrest.CoreMatchers {}
