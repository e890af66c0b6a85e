package org.hamcrest.core;

/** A name from which tests import matchers. */
public class StringStartsWith extends org.hamcrest.CoreMatchers {}
