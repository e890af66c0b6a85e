package org.hamcrest.number;

/** A name from which tests import matchers. */
public class IsCloseTo extends org.hamcrest.Matchers {}
