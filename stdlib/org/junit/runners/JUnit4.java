package org.junit.runners;

/** Names the default runner. */
public final class JUnit4 extends BlockJUnit4ClassRunner {}
