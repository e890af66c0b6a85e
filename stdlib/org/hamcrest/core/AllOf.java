package org.hamcrest.core;

/** A name from which tests import matchers. */
public class AllOf extends org.hamcrest.CoreMatchers {}
