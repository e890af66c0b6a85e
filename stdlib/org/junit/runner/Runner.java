package org.junit.runner;

/** The type of what {@link RunWith} names. Only the built-in runners can be used. */
public abstract class Runner {}
