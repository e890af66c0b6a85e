package org.hamcrest.core;

/** A name from which tests import matchers. */
public class StringContains extends org.hamcrest.CoreMatchers {}
