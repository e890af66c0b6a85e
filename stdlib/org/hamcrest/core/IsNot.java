package org.hamcrest.core;

/** A name from which tests import matchers. */
public class IsNot extends org.hamcrest.CoreMatchers {}
