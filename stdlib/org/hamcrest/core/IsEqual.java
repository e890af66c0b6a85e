package org.hamcrest.core;

/** A name from which tests import matchers. */
public class IsEqual extends org.hamcrest.CoreMatchers {}
