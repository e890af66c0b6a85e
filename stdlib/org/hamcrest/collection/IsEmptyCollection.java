package org.hamcrest.collection;

/** A name from which tests import matchers. */
public class IsEmptyCollection extends org.hamcrest.Matchers {}
