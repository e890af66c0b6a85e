package org.hamcrest.number;

/** A name from which tests import matchers. */
public class OrderingComparison extends org.hamcrest.Matchers {}
