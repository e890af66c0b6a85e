package org.junit.runners;

/** Names the ordinary way to run a JUnit 4 class. */
public class BlockJUnit4ClassRunner extends org.junit.runner.Runner {}
