package org.hamcrest.core;

/** A name from which tests import matchers. */
public class AnyOf extends org.hamcrest.CoreMatchers {}
