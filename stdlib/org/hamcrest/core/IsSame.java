package org.hamcrest.core;

/** A name from which tests import matchers. */
public class IsSame extends org.hamcrest.CoreMatchers {}
