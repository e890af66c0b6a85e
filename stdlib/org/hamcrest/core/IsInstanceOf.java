package org.hamcrest.core;

/** A name from which tests import matchers. */
public class IsInstanceOf extends org.hamcrest.CoreMatchers {}
