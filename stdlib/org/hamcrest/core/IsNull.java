package org.hamcrest.core;

/** A name from which tests import matchers. */
public class IsNull extends org.hamcrest.CoreMatchers {}
