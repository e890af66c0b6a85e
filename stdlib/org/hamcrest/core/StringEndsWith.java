package org.hamcrest.core;

/** A name from which tests import matchers. */
public class StringEndsWith extends org.hamcrest.CoreMatchers {}
