package org.hamcrest.core;

/** A name from which tests import matchers. */
public class Is extends org.hamcrest.CoreMatchers {}
